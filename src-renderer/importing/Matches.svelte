<!-- What a second import makes of each stored site and antenna, with a way to correct each. -->
<script lang="ts">
  import type { TablePreview } from '$api';
  import { AS_LISTED, AS_NEW, OUTCOME_NAMES, type Corrections, type Reviewed } from '$model/input/review';
  import type { Binding } from '../ui/binding';
  import { optionsOf } from '../ui/options';
  import SelectField from '../ui/SelectField.svelte';

  const { preview, corrections }: { preview: TablePreview; corrections: Binding<Corrections> } = $props();
  const { review, reviewCount, antennaCounts } = $derived(preview);
  const counts = $derived(
    optionsOf(OUTCOME_NAMES)
      .map(([outcome, name]) => `${antennaCounts[outcome] ?? 0} ${name.toLowerCase()}`)
      .join(', '),
  );

  function choicesFor({ outcome, kind, storedAs, kept, candidates, key }: Reviewed): [string, string][] {
    if (outcome === 'unlisted')
      return [
        ['', 'Decide later'],
        ['remove', 'Remove it'],
        ['keep', 'It is still there'],
      ];
    const isCorrected = corrections.value.parts[key] !== undefined;
    return [
      ['', isCorrected ? 'As first matched' : storedAs ? `Is the stored ${storedAs}` : `Is a new ${kind}`],
      ...(kept.length > 0 || corrections.value.parts[key] === AS_LISTED
        ? [[AS_LISTED, "Take the list's values"] as [string, string]]
        : []),
      ...(storedAs || isCorrected ? [[AS_NEW, `Is a new ${kind}`] as [string, string]] : []),
      ...candidates
        .filter((name) => isCorrected || name !== storedAs)
        .map((name): [string, string] => [name, `Is the stored ${name}`]),
    ];
  }

  function correct(key: string, answer: string): void {
    const others = Object.entries(corrections.value.parts).filter(([other]) => other !== key);
    corrections.set({ ...corrections.value, parts: Object.fromEntries(answer ? [...others, [key, answer]] : others) });
  }
</script>

<h3>Against the stored sites</h3>
<p class="small">Antennas: {counts}.</p>
{#if reviewCount > review.length}<p class="muted small">
    Of {reviewCount} lines, the first {review.length} are listed. Sites that changed come first.
  </p>{/if}
{#if review.some(({ outcome }) => outcome === 'unlisted')}
  <SelectField
    label="What is no longer listed"
    binding={{
      value: corrections.value.unlisted,
      set: (unlisted) => corrections.set({ ...corrections.value, unlisted }),
    }}
    options={[
      [undefined, 'Decide for each; until then the site is incomplete'],
      ['remove', 'Remove them'],
      ['keep', 'They are still there'],
    ]}
  />
{/if}
<table class="small">
  <tbody>
    {#each review as part, i (i)}
      <tr class={part.kind}>
        <td>
          {part.name}
          {#each part.changes as change, j (j)}<p class="muted">{change}</p>{/each}
          {#each part.kept as value, j (j)}<p class="muted">Kept as edited: {value}</p>{/each}
        </td>
        <td class:error={part.outcome === 'unlisted'}>{OUTCOME_NAMES[part.outcome]}</td>
        <td>
          <SelectField
            label="Correct {part.key}"
            bare
            binding={{
              value: corrections.value.parts[part.key] ?? '',
              set: (answer: string) => correct(part.key, answer),
            }}
            options={choicesFor(part)}
          />
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  td {
    vertical-align: top;
  }

  td:nth-child(2) {
    white-space: nowrap;
  }

  td:last-child {
    width: 170px;
  }

  .site > td:first-child {
    font-weight: 600;
  }

  .antenna > td:first-child {
    padding-left: 14px;
  }

  p {
    font-weight: 400;
  }
</style>
