import {
  defineAlgorithm,
  defineProblem,
  defineReduction,
  optimum,
  reductions,
  solve,
  subsets,
} from 'hardcheck';
import { expect, test } from 'vitest';
import { independentSet } from '../../examples/independent-set-to-vertex-cover.ts';
import { indices, range } from '../../src/core/lists.ts';
import { solutionFromJson } from '../../src/core/notation.ts';
import { allPairs } from '../../src/generators/graph-shapes.ts';
import { correct, troubles } from './helpers.ts';

// A solution may hold the instance's own objects, and code may find them by identity.

const touch = (one, other) => one.some((end) => other.includes(end));

const matching = defineProblem({
  id: 'matching',
  goal: 'maximise',
  instances: correct.instances,
  candidates: ({ edges }) => subsets(edges),
  feasible: ({ edges }, chosen) =>
    chosen.every(
      (edge, place) =>
        edges.includes(edge) && !chosen.slice(0, place).some((other) => touch(edge, other)),
    ),
  value: (_graph, chosen) => chosen.length,
});

const greedily = ({ edges }) =>
  edges.reduce(
    (chosen, edge) => (chosen.some((other) => touch(edge, other)) ? chosen : chosen.concat([edge])),
    [],
  );

test('the maps find a solution in the instance that they are given', async () => {
  const lineGraph = defineReduction({
    id: 'line-graph',
    source: matching,
    target: independentSet,
    guarantee: { kind: 'affine' },
    instance: ({ edges }) => ({
      vertices: indices(edges),
      edges: allPairs(edges.length).filter(([one, other]) => touch(edges[one], edges[other])),
    }),
    forward: ({ source }, chosen) => chosen.map((edge) => source.edges.indexOf(edge)),
    back: ({ source }, chosen) => chosen.map((place) => source.edges[place]),
  });
  expect(await troubles(lineGraph)).toEqual({});
});

test('a target may share objects with its source', async () => {
  const same = (_step, chosen) => chosen;
  const reversed = {
    id: 'reversed',
    source: matching,
    target: matching,
    guarantee: { kind: 'affine' },
    forward: same,
    back: same,
  };
  expect(
    await troubles({
      ...reversed,
      instance: (graph) => ({ ...graph, edges: graph.edges.toReversed() }),
    }),
  ).toEqual({});
});

test("an algorithm may answer with the instance's objects", async () => {
  expect(
    await troubles(
      defineAlgorithm({ id: 'greedy', problem: matching, ratio: '1/2', solve: greedily }),
    ),
  ).toEqual({});
});

test('a solver that reorders its input is judged on the instance as it was', async () => {
  const path = {
    vertices: [0, 1, 2],
    edges: [
      [0, 1],
      [1, 2],
    ],
  };
  const solving = defineProblem({
    ...matching.definition,
    solve: (graph) => ({ solution: [graph.edges.reverse()[0]] }),
  });
  expect((await solve(solving, path)).solution[0]).toBe(path.edges[1]);
  expect(path.edges).toEqual([
    [0, 1],
    [1, 2],
  ]);
});

test('a solution from a file gets the objects that equal its parts, each of two alike in turn', () => {
  const items = [{ weight: 1 }, { weight: 1 }];
  const read = solutionFromJson({}, { items }, [{ weight: 1 }, { weight: 1 }, { weight: 2 }]);
  expect(read.map((item) => items.indexOf(item))).toEqual([0, 1, -1]);
});

test('`optimum` does not believe a solver that its first candidates beat', () => {
  const lazy = defineProblem({ ...matching.definition, solve: () => ({ solution: [] }) });
  expect(() => optimum(lazy, { vertices: range(0, 5), edges: allPairs(6) })).toThrow(
    /solver of matching is wrong/,
  );
});

test('binary-to-gamma-min declares that it needs three slots, and so passes its own check', async () => {
  expect(await troubles(reductions.binaryToGammaMin, { runs: 100 })).toEqual({});
});
