import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withSolution } from '../../proofs-check/parts/solution-choice.ts';
import { firstViolation } from '../../src/core/condition.ts';
import { digraphSize } from '../../src/core/digraph.ts';
import { exact, isZero, ONE, ZERO } from '../../src/core/exact.ts';
import { auctions } from '../../src/problems/auction/generators/auction-domain.ts';
import {
  ACYCLIC,
  BINARY,
  COMPLETE,
  UNRESTRICTED,
} from '../../src/problems/auction/generators/externalities.ts';
import { worth } from '../../src/problems/auction/model.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { atsp12 } from '../../src/problems/graph/atsp12.ts';
import { digraphs } from '../../src/problems/graph/generators/digraph-domain.ts';
import { longestPath } from '../../src/problems/graph/longest-path.ts';
import { solveExactly } from '../../src/solvers/exact.ts';

const rules = [{ window: 1, reset: true }];
const sample = (domain, numRuns) => fc.sample(domain.random(0).cases, { seed: 1, numRuns });
const shown = (domain, testCase) => JSON.stringify(domain.parts(testCase));

describe('the exhaustive scope is what it says', () => {
  test('there are 1 + 4 + 64 + 4096 digraphs with N ≤ 4, all different', () => {
    const domain = digraphs(longestPath, 4);
    const all = Array.from(domain.exhaustive(0).cases, (testCase) => shown(domain, testCase));
    expect([all.length, new Set(all).size]).toEqual([4165, 4165]);
  });

  test('each of the 64 binary auctions with N = K = 3 comes with its 34 allocations', () => {
    const domain = withSolution(auctions({ rules, grids: [{ ads: [3, 3], slots: [3, 3] }] }), adAd);
    const all = Array.from(domain.exhaustive(0).cases, (testCase) => shown(domain, testCase));
    expect(new Set(all).size).toBe(64 * 34);
  });

  test('depth raises the size', () => {
    expect(digraphs(longestPath, 3).exhaustive(1).scope.text).toBe('all digraphs with N ≤ 4');
  });
});

describe('random cases reach the corners', () => {
  const graphs = sample(digraphs(atsp12, 3), 300).map(({ instance }) => instance);
  const excess = (graph) => solveExactly(atsp12, graph).value - graph.vertices.length;
  const density = (graph) => digraphSize(graph).arcs / graph.vertices.length ** 2;

  test.each(
    Object.entries({
      Hamiltonian: (graph) => excess(graph) === 0,
      'with a Hamiltonian path only': (graph) => excess(graph) === 1,
      'without a Hamiltonian path': (graph) => excess(graph) > 1,
      sparse: (graph) => density(graph) < 0.2,
      dense: (graph) => density(graph) > 0.6,
    }),
  )('graphs: %s', (_name, fits) => {
    expect(graphs.filter(fits).length).toBeGreaterThan(15);
  });

  const grids = [{ ads: [1, 2], slots: [1, 2] }];
  const cases = sample(withSolution(auctions({ rules, grids }), adAd), 300);

  test.each(
    Object.entries({
      'N < K': ({ instance }) => instance.ads.length < instance.slots,
      'N = K': ({ instance }) => instance.ads.length === instance.slots,
      'N > K': ({ instance }) => instance.ads.length > instance.slots,
      'an ad worth 0': ({ instance }) => instance.ads.map(worth).some(isZero),
      'an empty top slot': ({ solution }) => solution[0] === null,
      'no empty slot': ({ solution }) => !solution.includes(null),
    }),
  )('auctions: %s', (_name, fits) => {
    expect(cases.filter(fits).length).toBeGreaterThan(15);
  });
});

test.each([BINARY, COMPLETE, UNRESTRICTED, ACYCLIC])(
  '$text stay valid and in their class, when listed, drawn and shrunk to the end',
  (externalities) => {
    const grids = [{ ads: [1, 2], slots: [1, 2], gammas: [ZERO, exact(1, 2), ONE] }];
    const domain = withSolution(auctions({ rules, grids, externalities }), adAd);
    const fault = ({ instance, solution }) =>
      adAd.invalidity(instance) ??
      firstViolation(externalities.conditions, instance) ??
      adAd.infeasibility(instance, solution);

    const cases = [...domain.exhaustive(0).cases];
    for (let testCase of sample(domain, 10)) {
      for (; testCase !== undefined; [testCase] = domain.smaller(testCase)) cases.push(testCase);
    }
    expect(cases.map(fault).filter(Boolean)).toEqual([]);
  },
);
