import { afterEach, describe, expect, it, vi } from 'vitest';
import { atspToAuction } from '../../reductions/atsp-to-auction.ts';
import { longestPathToAuction } from '../../reductions/longest-path-to-auction.ts';
import { resetToNoReset } from '../../reductions/reset-to-no-reset.ts';
import { type Arc, digraph } from '../../src/core/digraph.ts';
import { exact } from '../../src/core/exact.ts';
import { range } from '../../src/core/lists.ts';
import { evaluate, isBetter } from '../../src/core/problem.ts';
import { seededRandom } from '../../src/core/random.ts';
import { uniformAuction } from '../../src/problems/auction/families/uniform.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { atsp12 } from '../../src/problems/graph/atsp12.ts';
import { longestPath } from '../../src/problems/graph/longest-path.ts';
import * as covers from '../../src/problems/graph/solver/best-cover.ts';
import * as subsets from '../../src/problems/graph/solver/subset-table.ts';
import { solveExactly } from '../../src/solvers/exact.ts';
import { generalisedPetersen } from './instances.ts';

afterEach(() => vi.restoreAllMocks());

const petersen = generalisedPetersen(5);

it('keeps auctions of up to 10 ads from the graph solvers, and hands over larger ones', () => {
  const solveReduced = (graph) => {
    const withReset = atspToAuction.instance(graph, { slots: 20 });
    const padded = resetToNoReset.instance({ ...withReset, window: 1 }, {});
    const auctions = [longestPathToAuction.instance(graph, {}), withReset, padded];
    return auctions.map((auction) => solveExactly(adAd, auction).value);
  };
  const bestCover = vi.spyOn(covers, 'bestCover');
  const coversBySubsets = vi.spyOn(subsets, 'coversBySubsets');
  expect(solveReduced(petersen)).toEqual([exact(10), exact(10), exact(10)]);
  expect(bestCover).not.toHaveBeenCalled();
  expect(coversBySubsets).not.toHaveBeenCalled();

  expect(solveReduced(generalisedPetersen(6))).toEqual([exact(12), exact(12), exact(12)]);
  expect(bestCover).toHaveBeenCalledTimes(3);
});

it('gives the same answer every time', () => {
  const auction = uniformAuction({ ads: 12, slots: 12 }, seededRandom(1));
  expect(solveExactly(adAd, auction)).toEqual(solveExactly(adAd, auction));
  const graph = generalisedPetersen(30);
  expect(solveExactly(atsp12, graph)).toEqual(solveExactly(atsp12, graph));
});

describe('a problem that it does not know', () => {
  const stranger = { ...longestPath, id: 'stranger', solve: undefined };

  it('is solved by brute force', () => {
    expect(solveExactly(stranger, petersen)).toMatchObject({ value: exact(9), optimal: true });
  });

  it('stops with its ideal value as the bound', () => {
    const stopped = solveExactly(stranger, petersen, () => true);
    expect(stopped).toMatchObject({ bound: exact(9), optimal: false });
  });

  it('stops without a bound when it has no ideal value', () => {
    const unbounded = { ...stranger, idealWholeValue: undefined };
    expect(solveExactly(unbounded, petersen, () => true)).toMatchObject({
      optimal: false,
      bound: undefined,
    });
  });
});

describe('stopped on a large sparse instance', () => {
  const order = 10_000;
  const random = seededRandom(1);
  const arcs = range(1, 3 * order).map(
    (): Arc => [random.integer(0, order - 1), random.integer(0, order - 1)],
  );
  const graph = digraph(range(1, order).map(String), arcs);
  const unit = atspToAuction.instance(graph, {});
  const weighted = {
    ...unit,
    ads: unit.ads.map((ad) => ({ ...ad, value: exact(random.integer(1, 2)) })),
  };

  it.each([
    ['a path', longestPath, graph, 0.3 * order],
    ['a tour', atsp12, graph, 1.3 * order],
    ['a unit auction', adAd, unit, 0.8 * order],
    ['a weighted auction', adAd, weighted, order],
  ])('%s is decent, and has a bound', (_name, problem, instance, decent) => {
    let polls = 0;
    const { solution, value, bound, optimal } = solveExactly(problem, instance, () => ++polls > 2);
    expect(evaluate(problem, instance, solution)).toEqual(value);
    expect(isBetter(problem, value, exact(decent))).toBe(true);
    expect(isBetter(problem, bound, value)).toBe(true);
    expect({ optimal, polls }).toEqual({ optimal: false, polls: 3 });
  });
});
