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

/** Runs jobs on up to `size` threads, the newest first. A thread that dies fails its job and is replaced. */
export function createPool(startWorker: () => Worker, size: number): Pool {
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
        workers.get(worker)?.settle(answer);
        workers.set(worker, undefined);
        dispatch();
      })
      .on('error', (error: Error) => died(error.message))
      .on('exit', (code) => died(`exit code ${code}`));
  }

  function dispatch(): void {
    if (waiting.length === 0) return;
    const idle = [...workers].flatMap(([worker, task]) => (task ? [] : worker));
    const { name, input } = waiting.at(-1)!;
    const worker =
      idle.find((each) => kept.get(each)!.names.includes(name)) ??
      idle[0] ??
      (workers.size < size ? spawn() : undefined);
    if (!worker) return;
    workers.set(worker, waiting.pop());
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

  return {
    run: (name, input) =>
      new Promise((resolve, reject) => {
        // A request that is under way may still ask, and a thread started for it would keep the process alive.
        if (isClosed) throw new InputError('Keepout is closing');
        const settle = (answer: Answer): void => {
          if ('output' in answer) resolve(answer.output as JobOutput<typeof name>);
          else reject(answer.isRefusal ? new InputError(answer.failure) : new Error(answer.failure));
        };
        waiting.push({ name, input, settle });
        dispatch();
      }),
    async close() {
      isClosed = true;
      waiting.length = 0;
      await Promise.all([...workers.keys()].map((worker) => worker.terminate()));
    },
  };
}
