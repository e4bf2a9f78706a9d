<script lang="ts">
  const { svg, label, isStale }: { svg: string; label: string; isStale: boolean } = $props();

  /** The page is Keepout's own SVG, in which all text is escaped. Inline, it gets the app's font. */
  function show(figure: HTMLElement): void {
    figure.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
  }
</script>

<figure aria-label={label} aria-busy={isStale} {@attach show}></figure>

<style>
  figure {
    justify-self: center;
    width: 100%;
    max-width: 1000px;
    box-shadow: var(--shadow);
    content-visibility: auto;
    contain-intrinsic-size: auto 500px;
  }

  figure > :global(svg) {
    display: block;
    width: 100%;
    height: auto;
  }
</style>
