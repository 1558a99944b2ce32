import type { Digraph } from '../../../core/digraph.ts';
import { at, indices } from '../../../core/lists.ts';
import { Encoding } from '../../../solvers/sat/encoding.ts';
import type { Pausing } from '../../../solvers/sat/search.ts';
import type { Code, Turn } from '../../../solvers/sat/trail.ts';
import type { Route } from '../routes.ts';

/** The most paths, and the most vertices that they leave out. No path at all asks for a Hamiltonian cycle. */
interface Allowance {
  readonly paths: number;
  readonly leftOut: number;
}

/** Beyond the graph: where a path comes from and goes to. */
const OUTSIDE = -1;
/** Reading a model costs about this many steps for each vertex. */
const STEPS_TO_READ = 20;

/** By vertex, a literal for each possible neighbour on one side. A vertex left out is its own. */
type Choices = readonly ReadonlyMap<number, Code>[];

function encode(graph: Digraph, allowance: Allowance, encoding: Encoding): [Choices, Choices] {
  const leftOut = graph.vertices.map(() => encoding.fresh());
  encoding.atMost(allowance.leftOut, leftOut);
  const side = (): Map<number, Code>[] => {
    const ends = graph.vertices.map(() => encoding.fresh());
    encoding.atMost(allowance.paths, ends);
    return ends.map((end, vertex) => new Map([[OUTSIDE, end]]).set(vertex, at(leftOut, vertex)));
  };
  const [next, before] = [side(), side()];
  for (const [from, successors] of graph.successors.entries()) {
    for (const to of successors) {
      const code = encoding.fresh();
      at(next, from).set(to, code);
      at(before, to).set(from, code);
      const reverse = at(next, to).get(from);
      if (reverse !== undefined) encoding.require([code ^ 1, reverse ^ 1]);
    }
  }
  for (const neighbours of [...next, ...before]) encoding.exactlyOne([...neighbours.values()]);
  return [next, before];
}

function chosen(choices: Choices, isTrue: (code: Code) => boolean): number[] {
  return choices.map((neighbours) => {
    for (const [neighbour, code] of neighbours) if (isTrue(code)) return neighbour;
    throw new Error('the SAT solver left a vertex without a neighbour');
  });
}

function pathsAndCycles(next: readonly number[], before: readonly number[]): [Route[], Route[]] {
  const vertices = indices(next);
  const seen = new Set([OUTSIDE, ...vertices.filter((vertex) => next[vertex] === vertex)]);
  const routesFrom = (start: number): Route[] => {
    const route: number[] = [];
    for (let vertex = start; !seen.has(vertex); vertex = at(next, vertex)) {
      seen.add(vertex);
      route.push(vertex);
    }
    return route.length > 0 ? [route] : [];
  };
  const paths = vertices.filter((vertex) => before[vertex] === OUTSIDE).flatMap(routesFrom);
  return [paths, vertices.flatMap(routesFrom)];
}

/** The clause that the cycle's first vertex is left out, or that something leads beyond the cycle. */
function wayOut(cycle: Route, choices: Choices): Code[] {
  const [first, inside] = [at(cycle, 0), new Set(cycle)];
  const crossings = cycle.flatMap((vertex) =>
    [...at(choices, vertex)].filter(([other]) => !inside.has(other)).map(([, code]) => code),
  );
  return [at(choices, first).get(first) as Code, ...crossings];
}

/** Disjoint paths in a graph of three vertices or more. Short cycles are forbidden as they turn up. */
export function* findCover(
  graph: Digraph,
  allowance: Allowance,
  turn: Turn,
  encoding = new Encoding(),
): Pausing<Route[]> {
  const [next, before] = encode(graph, allowance, encoding);
  const { search } = encoding;
  for (let isTrue = yield* search.run(turn); isTrue; isTrue = yield* search.run(turn)) {
    const [paths, cycles] = pathsAndCycles(chosen(next, isTrue), chosen(before, isTrue));
    if (cycles.length === 0) return paths;
    if (at(cycles, 0).length === graph.vertices.length) return cycles;
    for (const cycle of cycles) for (const side of [next, before]) search.add(wayOut(cycle, side));
    turn.steps -= STEPS_TO_READ * graph.vertices.length;
  }
  return undefined;
}
