import { sumBy } from 'es-toolkit';
import { fc } from 'hardcheck';
import { describe, expect, test } from 'vitest';
import { atspToAuction } from '../../reductions/atsp-to-auction.ts';
import { atspToGammaMin } from '../../reductions/atsp-to-gamma-min.ts';
import { afterPolls, Budget } from '../../src/core/budget.ts';
import { digraph } from '../../src/core/digraph.ts';
import { isZero, ONE, ZERO } from '../../src/core/exact.ts';
import { range, tuples } from '../../src/core/lists.ts';
import { evaluate } from '../../src/core/problem.ts';
import { seededRandom } from '../../src/core/random.ts';
import { uniformAuction } from '../../src/problems/auction/families/uniform.ts';
import { unitAd } from '../../src/problems/auction/model.ts';
import { adAd, slotAd } from '../../src/problems/auction/problems.ts';
import { anneal } from '../../src/problems/auction/solver/annealing.ts';
import { searchByCuts } from '../../src/problems/auction/solver/by-cuts.ts';
import { solveCascade } from '../../src/problems/auction/solver/cascade.ts';
import { FloatAuction } from '../../src/problems/auction/solver/floats.ts';
import { Incumbent } from '../../src/problems/auction/solver/incumbent.ts';
import { prepare } from '../../src/problems/auction/solver/prepared.ts';
import { searchAuction } from '../../src/problems/auction/solver/search.ts';
import { asPaths } from '../../src/problems/auction/solver/unit/as-paths.ts';
import {
  asGiverAuction,
  giverSolvers,
  giversByClauses,
} from '../../src/problems/auction/solver/unit/givers.ts';
import { asUnitAuction } from '../../src/problems/auction/solver/unit/shape.ts';
import { welfare } from '../../src/problems/auction/welfare.ts';
import { atsp12 } from '../../src/problems/graph/atsp12.ts';
import { longestPath } from '../../src/problems/graph/longest-path.ts';
import { searchCovers } from '../../src/problems/graph/solver/best-cover.ts';
import { coverSolvers } from '../../src/problems/graph/solver/by-loss.ts';
import { longestPathReading, tourReading } from '../../src/problems/graph/solver/solve.ts';
import { matching } from '../../src/problems/sets/matching.ts';
import { plantedMatching } from '../../src/problems/sets/planted-matching.ts';
import { matchingSolvers } from '../../src/problems/sets/solver/by-loss.ts';
import { searchMatching } from '../../src/problems/sets/solver/matching.ts';
import { randomTripleSystem } from '../../src/problems/sets/triple-domain.ts';
import { solveBriefly, solveExactly } from '../../src/solvers/exact.ts';
import { DualSimplex } from '../../src/solvers/lp/dual-simplex.ts';
import { inequality, safeBound } from '../../src/solvers/lp/program.ts';
import { portfolio } from '../../src/solvers/portfolio.ts';
import { cases, optimumOf } from './expectations.ts';
import { problemOf, randomAuction } from './instances.ts';

// Each method that takes turns with a main search, alone and against a method that shares nothing with it.

const ENDLESS = () => ({ steps: Number.POSITIVE_INFINITY });

function basicsOf(auction) {
  const prepared = prepare(auction);
  const floats = new FloatAuction(prepared);
  return { prepared, floats, incumbent: new Incumbent(prepared, floats) };
}
const welfareOf = ({ prepared: { auction }, incumbent }) =>
  welfare(auction, incumbent.proven().solution);

/** These have ties, zeros, and numbers that floats cannot tell apart. */
function auctionsOf(model, count, change) {
  return cases(count).flatMap((seed) => {
    const random = seededRandom(seed);
    const auction = randomAuction(
      random,
      ...random.pick([
        [5, 3],
        [4, 4],
        [3, 4],
      ]),
    );
    return auction.model === model ? [change(auction)] : [];
  });
}
const equalProminence = (auction) => ({
  ...auction,
  prominence: auction.prominence.map((each) => (isZero(each) ? each : ONE)),
});

test.each([
  ['fne-aa', (auction) => equalProminence({ ...auction, window: 1 })],
  ['fne-sa', (auction) => ({ ...auction, window: 1 })],
  [
    'fne-sa',
    (auction) => ({
      ...auction,
      window: 1,
      ads: auction.ads.map((ad) => ({ ...ad, quality: ONE, value: ONE })),
    }),
  ],
])('whenever branch and cut ends, it has the optimum of brute force for %s', (model, change) => {
  const ended = auctionsOf(model, 200, change).filter((auction) => {
    const basics = basicsOf(auction);
    // Ties that floats cannot tell make it try every point.
    const { done } = searchByCuts(basics, { steps: 2e5 }).next();
    if (done) expect(welfareOf(basics)).toEqual(optimumOf(problemOf(auction), auction));
    return done;
  });
  expect(ended.length).toBeGreaterThan(30);
});

test('branch and cut agrees with the beam searches where it must cut and branch', () => {
  const beamsAlone = {
    maxSmallNodes: 0,
    maxStates: 1e6,
    maxAds: 100,
    maxMoves: 1e6,
    firstWidth: 4,
    schedule: { headStart: 1e18 },
  };
  for (const seed of cases(30)) {
    const random = seededRandom(seed);
    const shape = { model: seed % 3 === 0 ? 'fne-sa' : 'fne-aa', reset: seed % 2 === 0 };
    const auction = uniformAuction({ ...shape, ads: 11, slots: random.integer(6, 11) }, random);
    const basics = basicsOf(auction);
    expect(searchByCuts(basics, { steps: 1e9 }).next().done).toBe(true);
    expect(welfareOf(basics)).toEqual(
      welfare(auction, searchAuction(auction, new Budget(), beamsAlone).solution),
    );
  }
});

test('a safe bound holds for any multipliers, and is the relaxation’s value for those of the simplex method', () => {
  const row = fc
    .tuple(fc.subarray(range(0, 5)), fc.subarray(range(6, 7)), fc.nat(2))
    .map((parts) => inequality(...parts));
  const property = fc.property(
    fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 8, maxLength: 8 }),
    fc.array(fc.tuple(row, fc.double({ min: -5, max: 1e9 })), { maxLength: 6 }),
    (costs, priced) => {
      const rows = priced.map(([each]) => each);
      const dot = (places, factors, point) =>
        sumBy([...places.keys()], (entry) => factors[entry] * point[places[entry]]);
      const meetsRows = (point) =>
        rows.every((each) => dot(each.indices, each.coefficients, point) <= each.limit + 1e-6);
      const worthOf = (point) => dot(range(0, 7), costs, point);
      const best = Math.max(...[...tuples([0, 1], 8)].filter(meetsRows).map(worthOf));
      const lp = new DualSimplex(costs, rows, rows.length);
      expect(
        safeBound(
          lp,
          priced.map(([, dual]) => dual),
        ).value,
      ).toBeGreaterThanOrEqual(best);
      const { value } = safeBound(lp, lp.solve(ENDLESS()).next().value);
      expect([meetsRows(lp.values), value >= best]).toEqual([true, true]);
      expect(value).toBeCloseTo(worthOf(lp.values), 5);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('the table for a cascade with equal Λ finds the optimum of brute force', () => {
  const auctions = auctionsOf('cascade', 400, equalProminence);
  expect(auctions.length).toBeGreaterThan(30);
  for (const auction of auctions) {
    const optimum = optimumOf(problemOf(auction), auction);
    expect(welfare(auction, solveCascade(auction, new Budget()).solution)).toEqual(optimum);
    const { solution, bound } = solveCascade(auction, new Budget(() => true));
    expect((bound ?? welfare(auction, solution)).gte(optimum)).toBe(true);
  }
});

test('annealing keeps count of the welfare, and finds the optimum of small auctions', () => {
  for (const seed of cases(30)) {
    const random = seededRandom(seed);
    const shape = {
      model: random.pick(['fne-aa', 'fne-sa', 'cascade']),
      window: random.pick([1, 2, 3, 'K']),
      reset: seed % 2 === 0,
    };
    const auction = uniformAuction({ ads: 6, slots: 6, ...shape }, random);
    const basics = basicsOf(auction);
    anneal(basics, { steps: 4e5 }).next();
    expect(welfareOf(basics)).toEqual(solveExactly(problemOf(auction), auction).value);
  }
});

test('clause learning decides each welfare of a slot-ad auction with γ in {0, 1}', () => {
  const losses = cases(60).map((seed) => {
    const random = seededRandom(seed);
    const ads = range(0, 5).map((ad) => ({
      ...unitAd(`a${ad}`),
      value: ad === 0 || random.float() < 0.7 ? ONE : ZERO,
    }));
    const gamma = range(0, 6).map(
      () =>
        new Map(
          range(0, 5)
            .filter(() => random.float() < 0.2)
            .map((ad) => [ad, ONE]),
        ),
    );
    const auction = {
      model: 'fne-sa',
      slots: 7,
      window: 1,
      reset: false,
      ads,
      gamma,
      gammaDefault: ZERO,
    };
    const optimum = solveExactly(slotAd, auction).value.valueOf();
    // Slots without any γ = 1 make it large enough, and change nothing once the last row is cleared.
    const long = {
      ...auction,
      slots: 20,
      gamma: range(0, 19).map((slot) => (slot < 6 ? gamma[slot] : new Map())),
    };
    const shape = asGiverAuction(long);
    const ideal = giverSolvers(shape).valueAt(0).valueOf();
    expect(ideal).toBeGreaterThanOrEqual(optimum);
    for (const earners of range(1, ideal)) {
      const found = giversByClauses(shape, earners, ENDLESS()).next().value;
      expect(found !== undefined).toBe(earners <= optimum);
      if (found) expect(evaluate(slotAd, long, found).gte(earners)).toBe(true);
    }
    return ideal - optimum;
  });
  expect(new Set(losses).size).toBeGreaterThan(1);
});

describe('each solver that goes loss by loss', () => {
  function sparseGraph(seed) {
    const random = seededRandom(seed);
    const vertices = range(0, 19);
    const ring = vertices.map((from) => [from, (from + 1) % 20]);
    const chords = range(1, 14).map(() => [random.pick(vertices), random.pick(vertices)]);
    return digraph(vertices.map(String), [...random.shuffled(ring).slice(seed % 5), ...chords]);
  }
  const onPaths = (problem, instance, graph, reading) => ({
    problem,
    instance,
    solution: searchCovers(graph, reading, new Budget()).solution,
    others: { ...reading, solvers: coverSolvers(graph, reading) },
  });
  const onGraph = (problem, read) => (seed) =>
    onPaths(problem, sparseGraph(seed), sparseGraph(seed), read(sparseGraph(seed)));
  const onAuction = (reduction) => (seed) => {
    const auction = reduction.instance(sparseGraph(seed), {});
    const reading = asPaths(asUnitAuction(auction));
    return onPaths(adAd, auction, reading.graph, reading);
  };
  function onTriples(seed) {
    const system = randomTripleSystem(20, 15, seededRandom(seed));
    const instance = { ...system, triples: system.triples.slice(seed % 4) };
    return {
      problem: matching,
      instance,
      solution: searchMatching(instance, new Budget()).solution,
      others: matchingSolvers(instance),
    };
  }
  /** A main method that only burns steps, so that the others must answer. */
  const idle = (bound?) => (budget) => {
    while (!budget.visit(2 ** 18));
    return { solution: [], bound };
  };

  test.each([
    ['tours', onGraph(atsp12, tourReading), 1],
    ['longest paths', onGraph(longestPath, longestPathReading), 2],
    ['auctions with reset', onAuction(atspToAuction), 2],
    ['auctions with a least γ', onAuction(atspToGammaMin), 2],
    ['matchings', onTriples, 3],
  ])('agrees with the main method on %s', (_, make, count) => {
    const losses = range(1, 10).map((seed) => {
      const { problem, instance, solution, others } = make(seed);
      const optimum = evaluate(problem, instance, solution);
      const loss = range(0, 20).find((each) => others.valueAt(each).equals(optimum));
      expect(others.solvers).toHaveLength(count);
      for (const solver of others.solvers.filter(({ maxLoss }) => loss <= maxLoss)) {
        const found = portfolio(
          idle(),
          { valueAt: others.valueAt, solvers: [solver] },
          new Budget(afterPolls(10_000)),
        );
        expect(evaluate(problem, instance, found.solution)).toEqual(optimum);
      }
      return loss;
    });
    expect(new Set(losses).size).toBeGreaterThan(1);
  });

  test('hands over the losses that it has ruled out, if they say more', () => {
    const graph = digraph(
      range(0, 19).map(String),
      range(0, 19).map((vertex) => [vertex, vertex ^ 1]),
    );
    const reading = tourReading(graph);
    const others = { ...reading, solvers: coverSolvers(graph, reading) };
    const boundFrom = (loss) =>
      portfolio(idle(reading.valueAt(loss)), others, new Budget(afterPolls(3000))).bound.valueOf();
    expect([boundFrom(0), boundFrom(10)]).toEqual([27, 30]);
  });

  test('leaves a time-out the matching of the local search', () => {
    const { instance } = plantedMatching.generate(200, seededRandom(1));
    const { value, optimal } = solveBriefly(matching, instance, 700);
    expect([optimal, value.gte(185)]).toEqual([false, true]);
  });
});
