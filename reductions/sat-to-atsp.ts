import { defineReduction } from '../src/core/define-reduction.ts';
import { type Arc, type Digraph, digraph } from '../src/core/digraph.ts';
import { exact, ONE, ZERO } from '../src/core/exact.ts';
import {
  type Assignment,
  type Formula,
  formulaSize,
  type Literal,
  satisfies,
  truthUnder,
} from '../src/core/formula.ts';
import { at, consecutivePairs, indices } from '../src/core/lists.ts';
import type { Reduction } from '../src/core/reduction.ts';
import { atsp12 } from '../src/problems/graph/atsp12.ts';
import { completedTour, legsOf, type Route } from '../src/problems/graph/routes.ts';
import { reducible, sat } from '../src/problems/sat/sat.ts';
import { occurrencesByVariable } from './parts/occurrences.ts';

const COPIES = ['a', 'b'];

/** A way round one step of a rail, in the direction that makes the literal true. */
interface Detour {
  readonly literal: Literal;
  readonly from: number;
  readonly clause: number;
  readonly to: number;
}

/** A variable: a path that can be walked both ways, between two junctions. Left to right is true. */
interface Rail {
  readonly entry: number;
  readonly stops: Route;
  readonly exit: number;
  readonly detours: readonly Detour[];
}

function copySize(formula: Formula): number {
  const { variables, clauses, literals } = formulaSize(formula);
  return 3 * literals + 2 * variables + clauses + 1;
}

/** In a copy, clause i is vertex i. Junctions and rails follow in turn, up to the last junction. */
function railsOf(formula: Formula): Rail[] {
  let junction = formula.clauses.length;
  return occurrencesByVariable(formula).map((occurrences) => {
    // Two stops for each occurrence, and a spacer before and after each pair.
    const entry = junction;
    const stops = Array.from({ length: 3 * occurrences.length + 1 }, (_, stop) => entry + 1 + stop);
    junction = entry + 1 + stops.length;
    const detours = occurrences.map(({ literal, clause }, rank) => {
      const [left, right] = [at(stops, 3 * rank + 1), at(stops, 3 * rank + 2)];
      const [from, to] = literal > 0 ? [left, right] : [right, left];
      return { literal, from, clause, to };
    });
    return { entry, stops, exit: junction, detours };
  });
}

function idsOfCopy(formula: Formula, rails: readonly Rail[]): string[] {
  const railIds = rails.flatMap(({ stops }, variable) => {
    const name = `v${variable + 1}`;
    return [name, ...indices(stops).map((stop) => `${name}.${stop}`)];
  });
  return [...indices(formula.clauses).map((clause) => `c${clause + 1}`), ...railIds, 'end'];
}

function* arcsOfRail({ entry, stops, exit, detours }: Rail): Generator<Arc> {
  for (const way of [stops, stops.toReversed()]) yield* consecutivePairs([entry, ...way, exit]);
  for (const { from, clause, to } of detours) yield* consecutivePairs([from, clause, to]);
}

/** Through one copy, with a detour to each clause at the first true literal that it passes. */
function walkOf(formula: Formula, assignment: Assignment): Route {
  const isTrue = truthUnder(assignment);
  const walk = new Set<number>();
  for (const [variable, { entry, stops, detours }] of railsOf(formula).entries()) {
    const open = detours.filter(({ literal }) => isTrue(literal));
    const clauseAfter = new Map(open.map(({ from, clause }) => [from, clause]));
    walk.add(entry);
    for (const stop of isTrue(variable + 1) ? stops : stops.toReversed()) {
      walk.add(stop).add(clauseAfter.get(stop) ?? stop);
    }
  }
  return [...walk, copySize(formula) - 1];
}

/**
 * The classical reduction to Hamiltonian Cycle, twice in a ring.
 *
 * A path through all of a copy, from its first junction to its last, returns from each clause to
 * the pair that it left: otherwise a spacer, or a rail's far end, keeps only one neighbour. So it
 * walks each rail one way, and reaches each clause by a true literal. A tour with one leg of weight
 * 2 still crosses one of the two copies like that. So without a model the cost is N + 2 or more,
 * which is the gap that the auctions need: they cannot tell a path from a cycle.
 */
export const satToAtsp: Reduction<Formula, Assignment, Digraph, Route> = defineReduction({
  id: 'sat-to-atsp',
  reference: 'classical',
  source: sat,
  target: atsp12,
  sourceClass: [reducible],
  growth: [
    {
      measure: 'vertices',
      formula: '6·literals + 4·variables + 2·clauses + 2',
      atMost: (formula) => 2 * copySize(formula),
    },
    {
      measure: 'arcs',
      formula: '16·literals + 8·variables + 2',
      atMost: (formula) => 16 * formulaSize(formula).literals + 8 * formula.variables + 2,
    },
  ],
  guarantee: {
    forward: {
      formula: 'cost ≤ N + (2·clauses + 1)(1 − truth)',
      bound({ source, target }) {
        const loss = 2 * source.clauses.length + 1;
        return { slope: exact(-loss), offset: exact(target.vertices.length + loss) };
      },
    },
    back: {
      formula: 'truth ≥ min(1, max(0, N + 2 − cost))',
      bound: ({ target }) => ({
        slope: exact(-1),
        offset: exact(target.vertices.length + 2),
        floor: ZERO,
        cap: ONE,
      }),
    },
  },

  instance(formula) {
    const rails = railsOf(formula);
    const ids = idsOfCopy(formula, rails);
    const size = ids.length;
    const bridge: Arc = [size - 1, size + formula.clauses.length];
    const arcs = [...rails.flatMap((rail) => [...arcsOfRail(rail)]), bridge];
    const twins = arcs.map(([from, to]): Arc => [from + size, (to + size) % (2 * size)]);
    const vertices = COPIES.flatMap((copy) => ids.map((id) => `${copy}.${id}`));
    return digraph(vertices, [...arcs, ...twins]);
  },

  // The false clauses come last.
  forward({ source: formula, target: graph }, assignment) {
    const [walk, size] = [walkOf(formula, assignment), copySize(formula)];
    return completedTour(graph, [...walk, ...walk.map((vertex) => vertex + size)]);
  },

  // A variable is false when its rail is entered at the right end.
  back({ source: formula }, tour) {
    const rails = railsOf(formula);
    const next = new Map(legsOf(tour));
    const readFrom = (start: number): Assignment =>
      indices(rails).filter((variable) => {
        const { entry, stops } = at(rails, variable);
        return next.get(start + entry) !== start + at(stops, stops.length - 1);
      });
    const first = readFrom(0);
    return satisfies(formula, first) ? first : readFrom(copySize(formula));
  },
});
