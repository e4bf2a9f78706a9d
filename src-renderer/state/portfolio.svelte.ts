import type { SortKey, Status } from '../portfolio/rows';
import type { ExportOptions } from '$model/app/export-options';
import { chunksOf, inParallel } from '$model/app/parallel';
import { CHECK_CHUNK, type Checked } from '$model/results/portfolio';
import type { StandardId } from '$model/site/standard';
import { answer, api, until } from './client';
import { receive } from './files';
import type { Library } from './library.svelte';
import type { Messages } from './messages.svelte';
import type { Session } from './session.svelte';

interface Task {
  label: string;
  done: number;
  total: number;
  cancel(): void;
}

/** Work on many sites at once. */
export class Portfolio {
  /** Without one, each site is checked under its own. */
  standard = $state<StandardId>();
  /** What the list shows, which outlasts a visit to one of its sites. */
  filter = $state('');
  only = $state<Status>();
  order = $state({ key: 'status' as SortKey, sign: 1 });
  task = $state<Task>();
  #last = $state.raw<{ basis: string; results: Record<string, Checked> }>();
  #library!: Library;
  #session: Session;
  #messages: Messages;

  /** Any edit may change any site's verdict, through its neighbours, so results stand only until the next one. */
  #basis = $derived.by(() => `${this.#library.changes} ${this.#library.unverified} ${this.standard}`);
  readonly results = $derived(this.#last?.basis === this.#basis ? this.#last.results : {});

  constructor(library: Library, session: Session, messages: Messages) {
    this.#library = library;
    this.#session = session;
    this.#messages = messages;
  }

  async #run(
    label: string,
    verb: string,
    total: number,
    work: (task: Task, signal: AbortSignal) => Promise<unknown>,
  ): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    this.task = { label, done: 0, total, cancel: () => controller.abort() };
    await this.#messages.attempt(verb, () => work(this.task!, signal), signal);
    this.task = undefined;
  }

  async check(ids: readonly string[]): Promise<void> {
    // Changes that the window has yet to notice would otherwise end this check as soon as it does.
    if (!(await this.#library.settle('check the sites'))) return;
    const [basis, { standard }, { units }] = [this.#basis, this, this.#session];
    this.#last = { basis, results: {} };
    return this.#run('Checking', 'check the sites', ids.length, (task, signal) =>
      inParallel(
        chunksOf(ids, Math.min(CHECK_CHUNK, Math.ceil(ids.length / 12))),
        async (chunk) => {
          const checked = await answer(
            api.portfolio.check.$post({ json: { ids: chunk, standard, units } }, until(signal)),
          );
          if (signal.aborted) return;
          this.#last = {
            basis,
            results: { ...this.#last!.results, ...Object.fromEntries(checked.map((result) => [result.id, result])) },
          };
          task.done += chunk.length;
        },
        () => signal.aborted || basis !== this.#basis,
      ),
    );
  }

  async export(ids: readonly string[], choice: Pick<ExportOptions, 'format' | 'document'>): Promise<void> {
    if (!(await this.#library.settle('export the sites'))) return;
    const options = {
      ...choice,
      paper: this.#session.settings.paper,
      units: this.#session.units,
      language: this.#session.settings.language,
    };
    return this.#run('Exporting', 'export the sites', ids.length, async (task, signal) => {
      const param = await answer(api.exports.batch.$post());
      const batch = api.exports.batch[':id'];
      try {
        const add = async (siteId: string): Promise<void> => {
          await batch.site.$post({ param, json: { siteId, options, standard: this.standard } }, until(signal));
          task.done++;
        };
        await inParallel(ids, add, () => signal.aborted);
        if (!signal.aborted) receive(await answer(batch.save.$post({ param })), this.#messages);
      } finally {
        await batch.$delete({ param });
      }
    });
  }
}
