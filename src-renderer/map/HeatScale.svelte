<script lang="ts">
  import { useApp } from '../state/app';
  import { heatBands } from './heat-colours';

  const { session } = useApp();
</script>

<div>
  <div class="heat">
    {#each heatBands(session.dark) as [ratio, [red, green, blue, alpha]] (ratio)}
      <span style:border-color="rgb({red} {green} {blue} / {alpha / 255})">{100 * ratio}</span>
    {/each}
  </div>
  <p class="muted">% of the public limit, and above</p>
</div>

<style>
  .heat {
    display: flex;
    font-size: 10px;
  }

  span {
    flex: 1;
    border-top: 8px solid;
  }
</style>
