import { InputError } from './errors.ts';
import { LIMITS } from './limits.ts';

/** Refuses, before it is built, an instance whose lists no file could hold. */
export function requireRoom(counts: readonly number[]): void {
  const entries = counts.reduce((total, count) => total + count, 0);
  if (entries <= LIMITS.arcs) return;
  throw new InputError(
    `the file would list ${entries} entries, over the limit of ${LIMITS.arcs}; ask for a smaller instance`,
  );
}
