import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { firstBest, gaplessAllocations } from '../../proofs-check/parts/gapless.ts';
import { formatExact } from '../../src/core/exact.ts';
import { range } from '../../src/core/lists.ts';
import { dag } from '../../src/problems/auction/algorithms/dag.ts';
import { ACYCLIC } from '../../src/problems/auction/generators/externalities.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { welfare } from '../../src/problems/auction/welfare.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';
import { auctionOf, drawn, run } from './color-coding-helpers.ts';

describe('dag', () => {
  it('gives the first optimal allocation in dictionary order', () => {
    for (const auction of drawn({ externalities: ACYCLIC }, 150)) {
      const { solution, value, optimal } = run(dag, auction);
      expect(optimal).toBe(true);
      expect(value).toEqual(bruteForce(adAd, auction).value);
      expect(solution).toEqual(
        firstBest(gaplessAllocations(auction), (each) => welfare(auction, each)),
      );
    }
  });

  it('tells apart continuations that floats cannot', () => {
    const nearlyOne = `1.${'0'.repeat(40)}1`;
    const close = auctionOf(
      2,
      ['9', '1', nearlyOne],
      [
        [0, 1, '1/3'],
        [0, 2, '1/3'],
      ],
    );
    expect(run(dag, close).solution).toEqual([0, 2]);
    const tiny = auctionOf(
      2,
      ['1e900', '1e-900', '2e-900'],
      [
        [0, 1, '1e-999'],
        [0, 2, '1e-999'],
      ],
    );
    expect(run(dag, tiny).solution).toEqual([0, 2]);
  });

  it('breaks an exact tie by the order of the ads, however the floats round', () => {
    for (const [first, second] of fc.sample(
      fc.tuple(fc.integer({ min: 2, max: 99 }), fc.integer({ min: 2, max: 99 })),
      { seed: 1, numRuns: 50 },
    )) {
      const tied = auctionOf(
        2,
        ['101', `${first}`, `${second}`],
        [
          [0, 1, `1/${first}`],
          [0, 2, `1/${second}`],
        ],
      );
      expect(run(dag, tied).solution).toEqual([0, 1]);
    }
  });

  const chain = auctionOf(
    4,
    ['1', '1', '1', '1'],
    [
      [0, 1, '1'],
      [1, 2, '1'],
      [2, 3, '1'],
    ],
  );

  it('reports progress, and claims no optimum when it is stopped', () => {
    const reports = [];
    const shouldStop = () => reports.length === 2;
    const stopped = run(dag, chain, {
      shouldStop,
      onProgress: (...report) => reports.push(report),
    });
    expect(reports).toEqual([
      [1, 4],
      [2, 4],
    ]);
    expect([stopped.optimal, formatExact(stopped.value)]).toEqual([false, '2']);
  });

  it('refuses auctions outside its class, and a table that cannot be held', () => {
    const cycle = auctionOf(
      2,
      ['1', '1'],
      [
        [0, 1, '1'],
        [1, 0, '1/2'],
      ],
    );
    expect(() => run(dag, cycle)).toThrow(/needs a contextual graph without cycles/);
    expect(() => run(dag, { ...chain, reset: true })).toThrow(/needs no reset/);
    expect(() => run(dag, { ...chain, window: 1 })).toThrow(/needs window K/);
    const huge = auctionOf(5000, range(1, 5000).map(String), []);
    expect(() => run(dag, huge)).toThrow(/25000000 cells.*fewer ads or slots/);
  });
});
