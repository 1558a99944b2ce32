import fc from 'fast-check';
import { MultiGraph } from 'graphology';
import { describe, expect, test } from 'vitest';
import { arcsOf } from '../../src/core/digraph.ts';
import { range, tuples } from '../../src/core/lists.ts';
import { arbitraryOf } from '../../src/generators/arbitrary.ts';
import { digraphFromGraphology, toGraphology } from '../../src/generators/graphology.ts';
import { anyDigraph } from '../../src/problems/graph/generators/graph-families.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';
import { idsOf, instanceFromJson } from '../built-in.ts';

const graph = {
  vertices: ['a', 'b', 'c', 'd'],
  arcs: [...'ab bc ca bd'.split(' ')].map((arc) => [...arc]),
};
const ads = [{ id: 'a', value: 3 }, { id: 'b', value: 2 }, { id: 'c' }];
const sets = [
  { id: 'big', members: ['p', 'q', 'r'], weight: 3 },
  { id: 'left', members: ['p'], weight: 2 },
  { id: 'right', members: ['q', 'r'], weight: '3/2' },
];
const side = ['1', '2'];
const triples = ['111', '122', '211', '212'].map((triple) => [...triple]);

describe.each([
  [{ problem: 'longest-path', ...graph }, '3'],
  [{ problem: 'atsp12', ...graph }, '5'],
  [{ problem: 'fne-aa', slots: 3, window: 1, reset: true, ads }, '5'],
  [{ problem: 'fne-aa', slots: 3, window: 1, reset: false, ads }, '3'],
  [{ problem: 'set-packing', elements: ['p', 'q', 'r'], sets }, '7/2'],
  [{ problem: '3dm', x: side, y: side, z: side, triples }, '2'],
  [{ problem: 'sat', variables: 3, clauses: [[1], [-1, 3], [-2, -3]] }, '1'],
])('%#', (file, optimum) => {
  const { problem, instance } = instanceFromJson(file);

  test(`${problem.id} lists exactly its feasible solutions`, () => {
    const entries = [null, ...idsOf(instance).keys()];
    const isSelection = 'sets' in instance || 'triples' in instance || 'clauses' in instance;
    const feasible = range(0, 4)
      .flatMap((length) => [...tuples(entries, length)])
      .filter((list) => problem.infeasibility(instance, list) === undefined)
      .filter((list) => !isSelection || list.join() === list.toSorted().join());
    const sorted = (lists) => Array.from(lists, (list) => JSON.stringify(list)).sort();
    expect(sorted(problem.solutions(instance))).toEqual(sorted(feasible));
  });

  test(`brute force finds ${optimum} for ${problem.id}`, () => {
    expect(bruteForce(problem, instance).value.toFraction()).toBe(optimum);
  });
});

describe('graphology', () => {
  test('a digraph survives the round trip', () => {
    const property = fc.property(
      arbitraryOf((random) => anyDigraph(random.integer(1, 8), random)),
      (original) => {
        expect(digraphFromGraphology(toGraphology(original))).toEqual(original);
      },
    );
    fc.assert(property, { seed: 1 });
  });

  test('an edge is two arcs, loops and repeats go, and isolated nodes stay', () => {
    const mixed = new MultiGraph();
    for (const node of ['a', 'b', 'c', 'alone']) mixed.addNode(node);
    mixed.addUndirectedEdge('a', 'b');
    for (const head of ['c', 'c', 'b']) mixed.addDirectedEdge('b', head);
    const converted = digraphFromGraphology(mixed);
    expect(converted.vertices).toEqual(['a', 'b', 'c', 'alone']);
    expect(Array.from(arcsOf(converted), String).sort()).toEqual(['0,1', '1,0', '1,2']);
  });
});
