import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { at, range } from '../../src/core/lists.ts';
import type { PanelRun } from './clock.ts';
import type { Job } from './worker.ts';

export const PROVERS = ['HiGHS', 'CBC', 'CaDiCaL'] as const;

/** Gives nothing where a member does not apply to the instance. */
export type Ask = (job: Job) => Promise<PanelRun | undefined>;

/** Handles the items side by side, each with a process to itself. */
export async function withPanel<T, R>(
  items: readonly T[],
  handle: (item: T, ask: Ask) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  let next = 0;
  async function serve(): Promise<void> {
    const child = fork(new URL('worker.ts', import.meta.url));
    child.on('exit', (code) => code && process.exit(code));
    await once(child, 'message');
    const ask: Ask = async (job) => {
      child.send(job);
      return (await once(child, 'message'))[0] ?? undefined;
    };
    for (let index = next++; index < items.length; index = next++)
      results[index] = await handle(at(items, index), ask);
    child.disconnect();
  }
  await Promise.all(range(1, availableParallelism()).map(serve));
  return results;
}
