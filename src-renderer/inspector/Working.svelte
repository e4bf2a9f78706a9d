<script lang="ts">
  import type { AntennaResult } from '$api';
  import { figures, formatPower } from '$model/quantities/format';
  import { fromDb } from '$model/quantities/units';
  import { type Antenna, powered } from '$model/site/site';
  import { EXPOSURE_CLASSES, standardName } from '$model/site/standard';
  import { useApp } from '../state/app';

  const { antenna, result }: { antenna: Antenna; result: AntennaResult } = $props();
  const { editor } = useApp();
  const site = $derived(editor.site!);
  const metres = (value: number): string => `${value.toFixed(3)} m`;
</script>

<p class="small">
  <strong>R = √(k P G / 4π S)</strong>, the far-field formula of OET Bulletin 65, with the limits S of {standardName(
    site,
  )} and the reflection factor k = {site.reflection}.
</p>
{#each result.workings as { transmitterId, feedW, gainDbi, limits, radiiM } (transmitterId)}
  {@const transmitter = antenna.transmitters.find(({ id }) => id === transmitterId)}
  {#if transmitter}
    <div class="steps small">
      <strong>{transmitter.name}</strong>
      <p>
        P = {transmitter.count} × {formatPower(powered(antenna, transmitter).powerW)} × {figures(
          100 * transmitter.duty,
        )} % + {figures(transmitter.toleranceDb)} dB −
        {figures(transmitter.lossDb)} dB = {figures(feedW)} W
      </p>
      <p>G = {figures(gainDbi)} dBi = {figures(fromDb(gainDbi))}</p>
      {#each EXPOSURE_CLASSES as exposureClass (exposureClass)}
        {@const { limitWm2, atMhz } = limits[exposureClass]}
        <p class="muted">S, {exposureClass} = {figures(limitWm2)} W/m² at {figures(atMhz, 7)} MHz</p>
        <p>
          R = √({site.reflection} × {figures(feedW)} × {figures(fromDb(gainDbi))} / (4π × {figures(limitWm2)})) =
          <strong>{metres(radiiM[exposureClass])}</strong>
        </p>
      {/each}
    </div>
  {/if}
{/each}
{#if result.radiiM && result.workings.length > 1}
  <div class="steps small">
    <strong>Together, as fractions of their own limits</strong>
    {#each EXPOSURE_CLASSES as exposureClass (exposureClass)}
      <p>
        R, {exposureClass} = √({result.workings
          .map(({ radiiM }) => `${radiiM[exposureClass].toFixed(3)}²`)
          .join(' + ')}) =
        <strong>{metres(result.radiiM[exposureClass])}</strong>
      </p>
    {/each}
  </div>
{/if}
<p class="muted small">The distance to keep is rounded up, and is measured from the antenna's centre.</p>

<style>
  .steps {
    padding: 6px 8px;
    border-radius: 5px;
    background: var(--sunken);
    line-height: 1.6;
  }
</style>
