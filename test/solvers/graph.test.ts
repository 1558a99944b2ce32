import { describe, expect, it } from 'vitest';
import { Budget } from '../../src/core/budget.ts';
import { exact } from '../../src/core/exact.ts';
import { range } from '../../src/core/lists.ts';
import { seededRandom } from '../../src/core/random.ts';
import { atsp12 } from '../../src/problems/graph/atsp12.ts';
import { longestPath } from '../../src/problems/graph/longest-path.ts';
import { adjacencyOf, coverOf, meets } from '../../src/problems/graph/solver/cover.ts';
import { CoverSearch } from '../../src/problems/graph/solver/cover-search.ts';
import { solveLongestPath, solveTour } from '../../src/problems/graph/solver/solve.ts';
import { coversBySubsets, tourBySubsets } from '../../src/problems/graph/solver/subset-table.ts';
import { solveExactly } from '../../src/solvers/exact.ts';
import { cases, expectOptimal, expectSoundWhenStopped, optimumOf } from './expectations.ts';
import { generalisedPetersen, randomGraph } from './instances.ts';

function graphs(count: number, fewest: number, most: number) {
  return cases(count).map((seed) => {
    const random = seededRandom(seed);
    return { seed, graph: randomGraph(random, random.integer(fewest, most)) };
  });
}

describe('the subset table', () => {
  it('finds the optima of brute force', () => {
    for (const { seed, graph } of graphs(150, 2, 6)) {
      const path = { solution: coversBySubsets(graph, new Budget())(1) };
      expectOptimal(longestPath, graph, path, optimumOf(longestPath, graph), seed);
      const tour = { solution: tourBySubsets(graph, new Budget()) };
      expectOptimal(atsp12, graph, tour, optimumOf(atsp12, graph), seed);
    }
  });
});

describe('the cover search', () => {
  it('meets exactly the demands that some order of the vertices meets', () => {
    for (const { seed, graph } of graphs(200, 2, 10)) {
      const { length } = graph.vertices;
      // Brute force where it is quick, and beyond that the table, which is tested above.
      const covers = coversBySubsets(graph, new Budget());
      const orders =
        length <= 5
          ? [...atsp12.solutions(graph)]
          : [tourBySubsets(graph, new Budget()), ...range(1, 4).map(covers)];
      const known = orders.map((order) => coverOf(graph, order));
      const demands = range(1, 4).flatMap((paths) =>
        range(1, length).map((vertices) => ({ paths, vertices })),
      );
      for (const demand of [...demands, { paths: 1, vertices: length, closed: true }]) {
        const search = new CoverSearch(adjacencyOf(graph), demand, new Budget());
        const route = search.mayMeet() ? search.run() : undefined;
        const isMet = route !== undefined && meets(graph, coverOf(graph, route), demand);
        if (isMet !== known.some((cover) => meets(graph, cover, demand))) {
          expect.fail(`seed ${seed}: ${JSON.stringify(demand)} is met: ${isMet}`);
        }
      }
    }
  });
});

describe.each([
  {
    problem: longestPath,
    solve: solveLongestPath,
    table: (graph) => coversBySubsets(graph, new Budget())(1),
  },
  { problem: atsp12, solve: solveTour, table: (graph) => tourBySubsets(graph, new Budget()) },
])('$problem.id', ({ problem, solve, table }) => {
  it('agrees with the subset table, and gives a valid bound wherever it is stopped', () => {
    for (const { seed, graph } of [
      ...graphs(10, 3, 10),
      ...graphs(30, 11, 12),
      ...graphs(2, 19, 19),
    ]) {
      const optimum = problem.value(graph, table(graph));
      expectOptimal(problem, graph, solve(graph, new Budget()), optimum, seed);
      expectSoundWhenStopped(problem, graph, (budget) => solve(graph, budget), optimum, seed);
    }
  });
});

// GP(n, 2) has a Hamiltonian cycle unless n = 5 (mod 6).
it.each([
  [11, 23],
  [12, 24],
  [17, 35],
])('finds that a tour of GP(%i, 2) costs %i', (spokes, cost) => {
  expect(solveExactly(atsp12, generalisedPetersen(spokes))).toMatchObject({
    value: exact(cost),
    bound: exact(cost),
    optimal: true,
  });
});
