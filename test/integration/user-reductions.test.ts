import { check, formulas } from 'hardcheck';
import { expect, test } from 'vitest';
import broken from '../../examples/broken-reduction.ts';
import { paperSubjects } from '../../src/builtin.ts';
import { range } from '../../src/core/lists.ts';
import { tripleSystems } from '../../src/problems/sets/triple-domain.ts';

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

// These gadgets make targets whose optima take long, so their sources are kept tiny.
const TINY = {
  '3dm': {
    random: tripleSystems({ allUpTo: 1, sides: [1], extra: 1 })
      .random(0)
      .cases.map(({ instance }) => instance),
  },
  sat: formulas({ variables: 2, clauses: 2, width: 2 }),
};

// The textbook reductions have classic.test.ts.
test.each(paperSubjects.reductions.map((reduction) => [reduction.id, reduction]))(
  "%s passes the checks that users' reductions get",
  async (_, reduction) => {
    const { ok, text } = await check(
      { ...reduction, instances: TINY[reduction.source.id] },
      { runs: reduction.hypotheses.length > 0 ? 150 : 60, timeLimit: 100 },
    );
    expect(ok, text).toBe(true);
  },
);
