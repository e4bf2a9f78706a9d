import type { AntennaResult } from '$api';
import type { Note } from '$model/results/note';
import type { Slice } from '$model/results/slice';
import { homeOf, withNeighbours } from '$model/site/neighbours';
import { hasProposal, inScenario } from '$model/site/scenarios';
import { type Site, transmittersOf } from '$model/site/site';
import type { Job } from '$model/site/work';
import { placedOnTerrain } from '$model/terrain/standing';
import { answer, api, outcome } from './client';
import { about } from './drafts';
import type { Editor } from './editor.svelte';
import type { Library } from './library.svelte';
import { Live } from './live.svelte';
import type { View } from './view.svelte';

/** What the engine says of the open site. */
export class Results {
  #editor!: Editor;
  #view!: View;
  readonly neighbours;
  readonly assessment;
  readonly zones;
  /** Today's outlines, while a proposal is compared with them. */
  readonly zonesBefore;
  readonly verdict;
  readonly maintenance;
  readonly fingerprints;
  /** For the selected job. */
  readonly plan;

  /** The open site with its neighbours, from which everything is computed. There is none until they are known. */
  readonly site = $derived.by((): Site | undefined => {
    const [{ site }, { value }] = [this.#editor, this.neighbours];
    return site && value && withNeighbours(site, value);
  });

  readonly hasProposal = $derived(this.site !== undefined && hasProposal(this.site));

  /** The state of it that the map, the elevation and the 3-D view show. */
  readonly shown = $derived.by(
    () => this.site && inScenario(this.site, this.#view.scenario === 'existing' ? 'existing' : 'proposed'),
  );

  /** As a plain number, so that a verdict that leaves it the same asks for no new outlines. */
  readonly #floorM = $derived.by((): number | undefined => {
    const [{ level }, site] = [this.#view, this.#editor.site && placedOnTerrain(this.#editor.site)];
    if (level.kind !== 'surface') return undefined;
    return (
      site?.buildings.find(({ id }) => id === level.id)?.heightM ??
      site?.places.find(({ id }) => id === level.id)?.floorM ??
      site?.masts.find(({ id }) => id === level.id)?.baseM ??
      this.verdict.value?.areas.find(({ id }) => id === level.id)?.floorM
    );
  });

  readonly slice = $derived.by((): Slice => {
    const { level } = this.#view;
    if (level.kind !== 'surface') return level;
    return { kind: 'standing', floorM: this.#floorM ?? 0, onGround: level.id === '' || this.#floorM === undefined };
  });

  /** The ids of the surfaces that are over, and of the parts in doubt. As JSON, so that a like verdict redraws nothing. */
  readonly marked = $derived.by(() => {
    const { areas = [], doubts = [] } = this.verdict.value ?? {};
    const over = areas.filter(({ status }) => status === 'over');
    return JSON.stringify([over.map(({ surfaceId }) => surfaceId), doubts.map(({ partId }) => partId)]);
  });

  constructor(editor: Editor, view: View, library: Library) {
    this.#editor = editor;
    this.#view = view;
    const scope = (): string => editor.id;
    const afterDrag = (): number => (editor.isPreviewing ? 0 : 1);
    // As text, so that an edit that leaves it the same asks nothing.
    const home = $derived(editor.edited && JSON.stringify(homeOf(editor.edited, editor.id)));
    this.neighbours = new Live(
      () => (home ? { id: editor.id, home, changes: library.widerChanges } : undefined),
      ({ id, home }) => answer(api.results.neighbours.$post({ json: { id, home: JSON.parse(home) } })),
      scope,
    );
    // Requests go out in this order, so the longest is first.
    this.zones = new Live(
      () => this.shown && { site: this.shown, slice: this.slice, rough: editor.isPreviewing },
      async (json, signal) => ({
        ...(await answer(about(json, api.results.zones.$post, json.rough ? undefined : signal))),
        isRough: json.rough,
      }),
      scope,
      // One is computed while the last is being drawn.
      () => (editor.isPreviewing ? 2 : 1),
    );
    this.zonesBefore = new Live(
      () =>
        this.hasProposal && view.scenario === 'both'
          ? { site: inScenario(this.site!, 'existing'), slice: this.slice, rough: false }
          : undefined,
      (json, signal) => answer(about(json, api.results.zones.$post, signal)),
      scope,
      afterDrag,
    );
    this.verdict = new Live(
      () => this.site,
      (site, signal) => answer(about({ site }, api.results.verdict.$post, signal)),
      scope,
      // During a drag the outlines have the processor to themselves, and the verdict shows as out of date.
      afterDrag,
    );
    this.assessment = new Live(
      () => this.site,
      (site, signal) => answer(about({ site }, api.results.assessment.$post, signal)),
      scope,
      // Moving or turning an antenna changes none of its distances.
      afterDrag,
    );
    this.maintenance = new Live(
      () => (this.site && transmittersOf(this.site).length > 0 ? this.site : undefined),
      (site, signal) => outcome(about({ site }, api.results.maintenance.$post, signal)),
      scope,
      () => (this.verdict.stale || this.zones.stale ? 0 : afterDrag()),
    );
    this.plan = new Live(
      () => (this.site && editor.selected?.kind === 'job' ? { site: this.site, job: editor.selected.part } : undefined),
      (json, signal) => outcome(about(json, api.results.plan.$post, signal)),
      () => editor.selectedId,
    );
    this.fingerprints = new Live(
      () => (this.site?.jobs.length ? this.site : undefined),
      (site, signal) => answer(about({ site }, api.results.fingerprints.$post, signal)),
      scope,
      afterDrag,
    );
    $effect(() => {
      void editor.id;
      view.reset();
    });
  }

  /** Why there is no verdict, outline or band, if there should be one. */
  get failure(): string | undefined {
    return this.#failed[0]?.error;
  }

  get #failed(): Pick<Live<unknown, unknown>, 'error' | 'retry'>[] {
    const { neighbours, assessment, zones, zonesBefore, verdict, maintenance, fingerprints } = this;
    // Bands are refused for a site with gaps, which has its own message.
    const bands = assessment.stale || maintenance.stale || this.gaps.length > 0 ? [] : [maintenance];
    return [neighbours, assessment, zones, zonesBefore, verdict, ...bands, fingerprints].filter(({ error }) => error);
  }

  retry(): void {
    for (const result of this.#failed) result.retry();
  }

  /** Whether a figure or an outline may be too small, by a gap or by a doubt that matters. With no verdict, it may. */
  get mayBeHigher(): boolean {
    return this.gaps.length > 0 || this.verdict.value?.doubts.length !== 0;
  }

  /** What is left out of every result: transmitters that cannot be computed, and inputs on record as missing. */
  get gaps(): Note[] {
    return this.assessment.value?.notes.filter(({ kind }) => kind === 'gap') ?? [];
  }

  /** Whether a job's last permit still matches the site. Until that is known, it does not count as current. */
  permitState({ id, permit }: Job): 'none' | 'checking' | 'current' | 'outdated' {
    if (!permit) return 'none';
    if (this.fingerprints.stale || this.neighbours.stale || !this.fingerprints.value) return 'checking';
    return this.fingerprints.value[id] === permit.fingerprint ? 'current' : 'outdated';
  }

  antenna(id: string): AntennaResult | undefined {
    return this.assessment.value?.antennas.find(({ antennaId }) => antennaId === id);
  }
}
