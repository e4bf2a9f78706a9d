import { Worker } from 'node:worker_threads';
import { expect, it, onTestFinished } from 'vitest';
import { createPool } from './pool';

const ECHO = `const { parentPort } = require('node:worker_threads');
  parentPort.on('message', ({ input }) => (input === 'crash' ? process.exit(7) : input === 'forever' ? undefined : parentPort.postMessage({ output: input })));`;

function echoPool() {
  const pool = createPool(() => new Worker(ECHO, { eval: true }), 1);
  onTestFinished(pool.close);
  return pool;
}

it('takes the newest waiting job first', async () => {
  const { run } = echoPool();
  const finished = [];
  await Promise.all([1, 2, 3].map((input) => run('echo', input).then((output) => finished.push(output))));
  expect(finished).toEqual([1, 3, 2]);
});

it('fails the job of a worker that dies, and goes on with the rest', async () => {
  const { run } = echoPool();
  const [crashed, next] = await Promise.allSettled([run('echo', 'crash'), run('echo', 'next')]);
  expect(crashed.reason.message).toBe('the computation stopped unexpectedly (exit code 7)');
  expect(next.value).toBe('next');
});

it('starts no thread once it is closed', async () => {
  let started = 0;
  const { run, close } = createPool(() => (started++, new Worker(ECHO, { eval: true })), 2);
  onTestFinished(close);
  await run('echo', 1);
  await close();
  await expect(run('echo', 2)).rejects.toThrow('closing');
  expect(started).toBe(1);
});

it('stops work that nobody waits for, and keeps a thread for the verdict', async () => {
  const { run, close } = createPool(() => new Worker(ECHO, { eval: true }), 2, true);
  onTestFinished(close);
  const abandon = new AbortController();
  const stuck = Promise.allSettled([1, 2, 3].map(() => run('preview', 'forever', abandon.signal)));
  expect(await run('verdictJson', 'verdict')).toBe('verdict');
  abandon.abort();
  expect((await stuck).map(({ reason }) => reason.message)).toEqual(Array(3).fill('it was cancelled'));
  expect(await run('preview', 'next')).toBe('next');
});
