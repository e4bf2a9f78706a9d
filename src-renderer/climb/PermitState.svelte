<script lang="ts">
  import type { Job } from '$model/site/work';
  import { useApp } from '../state/app';
  import Callout from '../ui/Callout.svelte';

  const { job }: { job: Job } = $props();
  const { results } = useApp();
  const state = $derived(results.permitState(job));
</script>

{#if job.permit && state !== 'checking'}
  <Callout tone={state === 'current' ? 'good' : 'bad'}>
    The permit of {job.permit.date} for {job.name}, {job.permit.fingerprint}, {state === 'current'
      ? 'matches the site as it stands.'
      : 'is out of date: the site or the job has changed since.'}
  </Callout>
{/if}
