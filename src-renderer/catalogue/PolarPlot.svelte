<script lang="ts">
  import type { Cut } from '$model/equipment/pattern';
  import { along } from '$model/geometry/geometry';

  /** Decibels from the rim to the centre. */
  const RANGE_DB = 40;

  /** `aheadDeg` is where the cut's 0° is drawn, clockwise from the top. */
  const { cut, aheadDeg, caption }: { cut: Cut; aheadDeg: number; caption: string } = $props();
  const points = $derived(
    cut
      .map(([angle, loss]) =>
        along([0, 0], 180 - aheadDeg - angle, Math.max(0, RANGE_DB - loss)).map((part) => part.toFixed(2)),
      )
      .join(' '),
  );
</script>

<figure>
  <svg viewBox="-42 -42 84 84" role="img" aria-label={caption}>
    {#each [10, 20, 30, 40] as radius (radius)}<circle r={radius} />{/each}
    <path d="M-40 0H40M0-40V40" />
    <polygon {points} />
    {#each [10, 20, 30] as loss (loss)}<text x={loss - RANGE_DB + 0.6} y="-1">−{loss}</text>{/each}
  </svg>
  <figcaption class="muted small">{caption}</figcaption>
</figure>

<style>
  figure {
    text-align: center;
  }

  svg {
    width: 100%;
    max-width: 230px;
  }

  circle,
  path {
    fill: none;
    stroke: var(--rule);
    vector-effect: non-scaling-stroke;
  }

  polygon {
    fill: color-mix(in srgb, var(--accent) 18%, transparent);
    stroke: var(--accent);
    stroke-linejoin: round;
    stroke-width: 1.4;
    vector-effect: non-scaling-stroke;
  }

  text {
    fill: var(--muted);
    font-size: 4.4px;
  }
</style>
