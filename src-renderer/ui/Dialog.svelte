<script lang="ts">
  import { X } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import HelpLine from './HelpLine.svelte';
  import IconButton from './IconButton.svelte';
  import Toasts from './Toasts.svelte';

  interface Props {
    title: string;
    onclose: () => void;
    /** A large dialog fills most of the window and lays out its own body. */
    large?: boolean;
    withHelp?: boolean;
    children: Snippet;
    footer?: Snippet;
  }

  const { title, onclose, large, withHelp, children, footer }: Props = $props();
  let dialog: HTMLDialogElement;
</script>

<dialog class="card" class:large aria-label={title} {onclose} bind:this={dialog} {@attach (node) => node.showModal()}>
  <div class="row head">
    <h2 class="grow ellipsis">{title}</h2>
    <IconButton icon={X} label="Close" onclick={() => dialog.close()} />
  </div>
  <div class="body">{@render children()}</div>
  {#if footer}<div class="row foot">{@render footer()}</div>{/if}
  <Toasts />
  {#if withHelp}<HelpLine />{/if}
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    width: 500px;
    max-height: calc(100vh - 40px);
    padding: 0;
    overflow: hidden;
    color: inherit;
  }

  dialog.large {
    --help-height: 30px;
    width: min(1080px, 100vw - 48px);
    height: 760px;
  }

  dialog::backdrop {
    background: rgb(10 16 24 / 0.45);
  }

  .head {
    padding: 8px 8px 8px 16px;
    border-bottom: 1px solid var(--rule);
    font-size: 15px;
  }

  .body {
    flex: auto;
    min-height: 0;
    padding: 16px;
    overflow: auto;
  }

  .large .body {
    display: flex;
    padding: 0;
  }

  .foot {
    justify-content: end;
    padding: 10px 16px;
    border-top: 1px solid var(--rule);
  }
</style>
