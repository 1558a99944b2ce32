import { arbitraries, check, reductions } from 'hardcheck';
import { expect, test } from 'vitest';
import broken from '../../examples/broken-reduction.ts';
import { range } from '../../src/core/lists.ts';
import { tripleSystems } from '../../src/problems/sets/triple-domain.ts';

// The gadgets make large targets, so their sources are kept tiny.
const RANDOM = {
  'fne-aa': arbitraries.adAd,
  'longest-path': arbitraries.longestPath,
  atsp12: arbitraries.atsp12,
  '3dm': tripleSystems({ allUpTo: 1, sides: [1], extra: 1 })
    .random(0)
    .cases.map(({ instance }) => instance),
  sat: arbitraryFormula({ variables: 2, clauses: 2, width: 2 }),
};

test.each(range(1, 10))(
  'the broken example is refuted by a path on three vertices, with seed %i',
  async (seed) => {
    const { statements } = await check(broken, { seed, runs: 100 });
    const failed = statements.filter(({ verdict }) => verdict === 'refuted');
    expect(failed).toMatchObject([
      {
        id: 'cycle-to-path/no-instances',
        counterexample: { instance: { vertices: { length: 3 }, edges: { length: 2 } } },
      },
    ]);
  },
);

test.each(Object.values(reductions).map((reduction) => [reduction.id, reduction]))(
  "%s passes the checks that users' reductions get",
  async (id, reduction) => {
    const takes = (instance) =>
      reduction.sourceClass.every(({ miss }) => miss(instance) === undefined) &&
      (id !== 'binary-to-gamma-min' ||
        (instance.slots >= 3 && instance.ads.every((ad) => ad.value.mul(ad.quality).equals(1)))) &&
      (id !== 'auction-to-packing-as-printed' ||
        (instance.slots <= 2 && instance.ads.length > 1)) &&
      (id !== 'atsp-to-gamma-min' || instance.vertices.length >= 3);
    const random = RANDOM[reduction.source.id].filter(takes);
    const { ok, text } = await check(
      { ...reduction, instances: { random } },
      { runs: 20, timeLimit: 100 },
    );
    expect(ok, text).toBe(true);
  },
);
