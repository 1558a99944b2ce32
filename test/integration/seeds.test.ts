import { describe, expect, test } from 'vitest';
import { claims } from '../../proofs-check/index.ts';
import { range } from '../../src/core/lists.ts';
import { DEFAULT_SETTINGS, differsFromRecord } from '../../src/engine/results.ts';
import { checkClaim } from '../built-in.ts';

// The exhaustive engine ignores the seed, so the random one runs alone, and must find each
// refutation by itself.
describe.each(claims)('$id', (claim) => {
  test('has its recorded verdicts on ten seeds', async () => {
    for (const seed of range(1, 10)) {
      const settings = { ...DEFAULT_SETTINGS, seed, engines: ['random'] };
      const { statements } = await checkClaim(claim, settings);
      const differing = statements.filter(differsFromRecord).map(({ statement }) => statement.id);
      expect(differing, `seed ${seed}`).toEqual([]);
    }
  });
});
