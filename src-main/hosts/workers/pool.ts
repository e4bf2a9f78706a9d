import type { Worker } from 'node:worker_threads';
import type { JobInput, JobName, JobOutput, RunJob } from '../../api/jobs';
import { InputError } from '../../model/errors';

export interface Order {
  name: JobName;
  input: JobInput<JobName>;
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

  function spawn(): Worker {
    const worker = startWorker();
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
    const worker = [...workers].find(([, task]) => !task)?.[0] ?? (workers.size < size ? spawn() : undefined);
    if (!worker) return;
    const task = waiting.pop()!;
    workers.set(worker, task);
    worker.postMessage({ name: task.name, input: task.input } satisfies Order);
  }

  return {
    run: (name, input) =>
      new Promise((resolve, reject) => {
        const settle = (answer: Answer): void => {
          if ('output' in answer) resolve(answer.output as JobOutput<typeof name>);
          else reject(answer.isRefusal ? new InputError(answer.failure) : new Error(answer.failure));
        };
        waiting.push({ name, input, settle });
        dispatch();
      }),
    async close() {
      waiting.length = 0;
      await Promise.all([...workers.keys()].map((worker) => worker.terminate()));
    },
  };
}
