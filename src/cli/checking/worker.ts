// One thread of the pool. Claims are code, so it loads them for itself.

import { writeSync } from 'node:fs';
import { workerData } from 'piscina';
import { InputError } from '../../core/errors.ts';
import type { SearchRecord, Tally } from '../../engine/tally.ts';
import {
  localWorker,
  type SearchTask,
  type SweepTask,
  type Workers,
} from '../../engine/workers.ts';
import { claimsNamed } from './claims.ts';
import type { Reply, WorkerSetup } from './worker-pool.ts';

async function start({
  modules: paths,
  claims,
  maxCandidates,
  seconds,
}: WorkerSetup): Promise<Workers> {
  const loader = paths.length > 0 ? await import('../load-module.ts') : undefined;
  loader?.host((text) => writeSync(2, text));
  return localWorker(
    await claimsNamed(claims, await loader?.loadModules(paths), { maxCandidates }),
    seconds,
  );
}

let worker: Promise<Workers> | undefined;

async function reply<T>(work: (workers: Workers) => Promise<T>): Promise<Reply<T>> {
  worker ??= start(workerData);
  try {
    return { answer: await work(await worker) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

export function search(task: SearchTask): Promise<Reply<SearchRecord[]>> {
  return reply((workers) => workers.search(task));
}

export function sweep(task: SweepTask): Promise<Reply<Tally[]>> {
  return reply((workers) => workers.sweep(task));
}
