import type { Worker } from 'node:worker_threads';
import type { JobInput, JobName, JobOutput, RunJob } from '../../api/work/jobs';
import { InputError } from '../../model/input/errors';
import { difference, type Patch } from '../../model/site/patch';

export interface Order {
  name: JobName;
  input: JobInput<JobName>;
  /** For an input with a site, which is taken out of it: how that differs from the last one that this worker had. */
  site?: { patch?: Patch };
}

export type Answer = { output: unknown } | { failure: string; isRefusal: boolean };

interface Task extends Order {
  settle(answer: Answer): void;
}

export interface Pool {
  run: RunJob;
  close(): Promise<void>;
}

/** Threads that have warmed to these are left free for them, where another is idle. */
const FOLLOW_EDITS: JobName[] = ['planZones', 'verdictJson'];

/** A job that nobody waits for any more may finish within this time, which keeps its thread warm. */
const GRACE_MS = 300;

/**
 * Runs jobs on up to `size` threads, the newest first. A thread that dies fails its job and is replaced. With
 * `keepsOneFree`, the last thread takes only verdicts.
 */
export function createPool(startWorker: () => Worker, size: number, keepsOneFree = false): Pool {
  const waiting: Task[] = [];
  const workers = new Map<Worker, Task | undefined>();
  let isClosed = false;

  /** What each worker still has from earlier: a site, and the kinds of job that it has warmed to. */
  const kept = new WeakMap<Worker, { site?: unknown; names: JobName[] }>();

  function spawn(): Worker {
    const worker = startWorker();
    kept.set(worker, { names: [] });
    const died = (cause: string): void => {
      workers.get(worker)?.settle({ failure: `the computation stopped unexpectedly (${cause})`, isRefusal: true });
      if (workers.delete(worker)) dispatch();
    };
    return worker
      .on('message', (answer: Answer) => {
        if (!workers.has(worker)) return;
        workers.get(worker)?.settle(answer);
        workers.set(worker, undefined);
        dispatch();
      })
      .on('error', (error: Error) => died(error.message))
      .on('exit', (code) => died(`exit code ${code}`));
  }

  function dispatch(): void {
    const others = [...workers.values()].filter((task) => task && task.name !== 'verdictJson').length;
    const task = waiting.findLast(({ name }) => !keepsOneFree || name === 'verdictJson' || others < size - 1);
    if (!task) return;
    const idle = [...workers].flatMap(([worker, busy]) => (busy ? [] : worker));
    const { name, input } = task;
    const worker =
      idle.find((each) => kept.get(each)!.names.includes(name)) ??
      idle.find((each) => !kept.get(each)!.names.some((other) => FOLLOW_EDITS.includes(other))) ??
      idle[0] ??
      (workers.size < size ? spawn() : undefined);
    if (!worker) return;
    workers.set(worker, waiting.splice(waiting.indexOf(task), 1)[0]);
    const had = kept.get(worker)!;
    if (!had.names.includes(name)) had.names.push(name);
    if (typeof input !== 'object' || !('site' in input)) return worker.postMessage({ name, input } satisfies Order);
    worker.postMessage({
      name,
      input: { ...input, site: undefined },
      site: { patch: difference(had.site, input.site) },
    });
    had.site = input.site;
  }

  function cancel(task: Task): void {
    task.settle({ failure: 'it was cancelled', isRefusal: true });
    if (waiting.includes(task)) return void waiting.splice(waiting.indexOf(task), 1);
    setTimeout(() => {
      const [worker] = [...workers].find(([, busy]) => busy === task) ?? [];
      if (!worker) return;
      workers.delete(worker);
      void worker.terminate();
      dispatch();
    }, GRACE_MS).unref();
  }

  return {
    run: (name, input, signal) =>
      new Promise((resolve, reject) => {
        // A request that is under way may still ask, and a thread started for it would keep the process alive.
        if (isClosed) throw new InputError('Keepout is closing');
        const settle = (answer: Answer): void => {
          if ('output' in answer) resolve(answer.output as JobOutput<typeof name>);
          else reject(answer.isRefusal ? new InputError(answer.failure) : new Error(answer.failure));
        };
        const task = { name, input, settle };
        waiting.push(task);
        if (signal?.aborted) return cancel(task);
        signal?.addEventListener('abort', () => cancel(task), { once: true });
        dispatch();
      }),
    async close() {
      isClosed = true;
      waiting.length = 0;
      await Promise.all([...workers.keys()].map((worker) => worker.terminate()));
    },
  };
}
