import { afterEach, describe, expect, test, vi } from 'vitest';
import { claims } from '../../proofs-check/index.ts';
import { blankUpperAds } from '../../proofs-check/parts/zero-pairs.ts';
import { paperSubjects } from '../../src/builtin.ts';
import { ONE } from '../../src/core/exact.ts';
import { DEFAULT_SETTINGS } from '../../src/engine/results.ts';
import { adsIn, fromTop } from '../../src/problems/auction/model.ts';
import { checkStatement } from '../built-in.ts';

const { reductions } = paperSubjects;

const transposed = (rows) =>
  rows.map((_, lower) => {
    const uppers = [...rows.keys()].filter((upper) => rows[upper].has(lower));
    return new Map(uppers.map((upper) => [upper, rows[upper].get(lower)]));
  });
const withArcsReversed = (auction) => ({ ...auction, gamma: transposed(auction.gamma) });
const reversed = (list) => list.toReversed();
const withoutFirst = (list) => list.slice(1);

const PACKING_FAULTS = {
  instance: (system) => ({ ...system, sets: system.sets.map((set) => ({ ...set, weight: ONE })) }),
  forward: withoutFirst,
  back: reversed,
};
const MATCHING_FAULTS = {
  instance: (auction) => ({ ...auction, gamma: [...auction.gamma.slice(1), new Map()] }),
  forward: reversed,
  back: withoutFirst,
};

/**
 * Slips that keep every output valid and feasible, so only a guarantee can catch them. Each takes
 * the right answer and then the map's own arguments.
 */
const FAULTS = {
  'longest-path-to-auction': {
    laws: 'thm-2/',
    instance: withArcsReversed,
    forward: (allocation, { target }) => fromTop(target, [null, ...allocation]),
    back: (path, _step, allocation) => (allocation[0] === null ? path.slice(0, 1) : path),
  },
  'atsp-to-auction': {
    laws: 'thm-3/',
    instance: withArcsReversed,
    forward: (allocation, { target }) => fromTop(target, adsIn(allocation)),
    back: reversed,
  },
  'window-k-to-1': {
    laws: 'prop-6/',
    instance: (auction) => ({ ...auction, prominence: auction.prominence.map(() => ONE) }),
    forward: (allocation, { target }) => fromTop(target, adsIn(allocation)),
    back: (_right, { target }, allocation) => blankUpperAds(target, allocation),
  },
  'reset-to-no-reset': {
    laws: 'prop-7/',
    instance: (auction) => ({ ...auction, ads: auction.ads.map((ad) => ({ ...ad, value: ONE })) }),
    forward: (_right, _step, allocation) => allocation,
    back: (allocation, { source }) => fromTop(source, adsIn(allocation)),
  },
  'binary-to-gamma-min': {
    laws: 'thm-4/',
    instance: (auction) => ({ ...auction, gammaDefault: ONE }),
    forward: reversed,
    back: (_right, _step, allocation) => allocation,
  },
  'atsp-to-gamma-min': {
    laws: 'thm-4/direct-',
    instance: withArcsReversed,
    forward: (_right, _step, tour) => tour,
    back: reversed,
  },
  'auction-to-packing': { laws: 'thm-5/', ...PACKING_FAULTS },
  'auction-to-packing-as-printed': { laws: 'thm-5/as-printed-', ...PACKING_FAULTS },
  'matching-to-slot-ad': { laws: 'thm-1/matching-', ...MATCHING_FAULTS },
  'matching-to-slot-ad-reset': { laws: 'thm-1/matching-reset-', ...MATCHING_FAULTS },
  'sat-to-atsp': {
    laws: 'sat/atsp-',
    instance: (graph) => ({ ...graph, successors: graph.successors.with(0, new Set()) }),
    forward: reversed,
    back: withoutFirst,
  },
  'sat-to-matching': {
    laws: 'sat/matching-',
    instance: (system) => ({ ...system, triples: withoutFirst(system.triples) }),
    forward: withoutFirst,
    back: withoutFirst,
  },
};

const statements = claims.flatMap((claim) => claim.statements);

/** The first failure that the reduction's own statements find, by the random engine's search. */
async function caught(laws, map) {
  const names = map === 'instance' ? ['instance', 'forward', 'back'] : [map];
  for (const name of names) {
    const statement = statements.find(({ id }) => id === `${laws}${name}-map`);
    const { searches } = await checkStatement(statement, {
      ...DEFAULT_SETTINGS,
      engines: ['random'],
    });
    if (searches[0].verdict === 'refuted') return searches[0].counterexample.failed;
  }
  return undefined;
}

afterEach(() => vi.restoreAllMocks());

test('every reduction has its faults listed here', () => {
  expect(Object.keys(FAULTS).sort()).toEqual(reductions.map(({ id }) => id).sort());
});

describe.each(reductions)('$id', (reduction) => {
  function plant(map, fault) {
    const right = reduction[map];
    vi.spyOn(reduction, map).mockImplementation((...args) => fault(right(...args), ...args));
  }

  test.each(['instance', 'forward', 'back'])('a slip in the %s map is caught', async (map) => {
    const { laws, [map]: fault } = FAULTS[reduction.id];
    plant(map, fault);
    expect(await caught(laws, map)).toHaveProperty('relation');
  });

  test('an infeasible answer is caught', async () => {
    plant('back', (solution) => [...solution, 0, 0]);
    expect((await caught(FAULTS[reduction.id].laws, 'back')).fault).toMatch(/infeasible/);
  });

  test('a map that throws is caught', async () => {
    plant('forward', () => JSON.parse('{'));
    expect((await caught(FAULTS[reduction.id].laws, 'forward')).fault).toMatch(
      /forward map throws/,
    );
  });
});
