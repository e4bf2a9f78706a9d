<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import { useApp } from '../state/app';
  import { menuFor } from './selection';

  const app = useApp();
  const { view, messages } = app;
  const { x, y, at } = view.menu!;
  const groups = menuFor(app, at);
  const opener = document.activeElement as HTMLElement | null;

  function close(): void {
    view.menu = undefined;
    opener?.focus();
  }
</script>

<DropdownMenu.Root open onOpenChange={close}>
  <DropdownMenu.Content
    class="card menu"
    aria-label="Selection"
    align="start"
    loop
    preventScroll={false}
    trapFocus={false}
    onCloseAutoFocus={(event) => event.preventDefault()}
    customAnchor={{ getBoundingClientRect: () => new DOMRect(x, y) }}
  >
    {#each groups as group, i (i)}
      {#if i > 0}<DropdownMenu.Separator />{/if}
      {#each group as [label, run] (label)}
        <DropdownMenu.Item onSelect={() => (close(), messages.attempt(label.toLowerCase(), run))}>
          {label}
        </DropdownMenu.Item>
      {/each}
    {/each}
  </DropdownMenu.Content>
</DropdownMenu.Root>

<style>
  :global {
    .menu {
      z-index: 3000;
      min-width: 190px;
      padding: 4px;
      outline: none;
    }

    .menu [role='menuitem'] {
      padding: 4px 10px;
      border-radius: 4px;
      outline: none;
      cursor: default;
    }

    .menu [data-highlighted] {
      background: var(--chosen);
    }

    .menu [data-dropdown-menu-separator] {
      margin: 4px 0;
      border-top: 1px solid var(--rule);
    }
  }
</style>
