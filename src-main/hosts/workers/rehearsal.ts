import type { JobInput, JobName } from '../../api/work/jobs';

// V8 makes code quick only after running it many times, and the first edits and the first drag would pay for that. So a
// thread that has drawn outlines or given a verdict does the same again some times while it has nothing else to do.

type Run = (name: JobName, input: JobInput<JobName>) => Promise<unknown>;

const ROUNDS = 24;
/** A job that is this quick needs no rehearsal. */
const QUICK_MS = 12;
/** A round cannot be interrupted, so a job that would hold up real work is not rehearsed. Its first run is the slowest. */
const SLOW_MS = { first: 1500, round: 400 };
/** The quiet after a real job, in which the next is most likely to come. */
const QUIET_MS = 250;

export class Rehearsal {
  readonly #run: Run;
  readonly #left: Partial<Record<JobName, number>> = { planZones: ROUNDS, verdictJson: ROUNDS };
  #job: { name: JobName; input: JobInput<'verdictJson'> } | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(run: Run) {
    this.#run = run;
  }

  /** Until the real job that has come is done. */
  pause(): void {
    clearTimeout(this.#timer);
  }

  after(name: JobName, input: JobInput<JobName>, tookMs: number): void {
    const isWorthIt = tookMs > QUICK_MS && tookMs < SLOW_MS.first;
    if (this.#left[name]) this.#job = isWorthIt ? { name, input: input as JobInput<'verdictJson'> } : undefined;
    this.#schedule(QUIET_MS);
  }

  #schedule(waitMs: number): void {
    this.pause();
    if (this.#job) this.#timer = setTimeout(() => void this.#rehearse(), waitMs).unref();
  }

  async #rehearse(): Promise<void> {
    const { name, input } = this.#job!;
    const [left, start] = [this.#left[name]! - 1, performance.now()];
    // A copy of the site is compiled afresh. Outlines are drawn both ways, rough more often.
    const again = { ...input, site: { ...input.site }, rough: left % 3 > 0 };
    await this.#run(name, again).catch(() => undefined);
    const tookMs = performance.now() - start;
    this.#left[name] = tookMs > SLOW_MS.round ? 0 : left;
    if (this.#left[name] === 0) this.#job = undefined;
    this.#schedule(0);
  }
}
