import { defineReduction } from '../src/core/define-reduction.ts';
import { exact, ONE, ZERO } from '../src/core/exact.ts';
import { type Assignment, type Formula, formulaSize, truthUnder } from '../src/core/formula.ts';
import { at, indices } from '../src/core/lists.ts';
import type { Reduction } from '../src/core/reduction.ts';
import { reducible, sat } from '../src/problems/sat/sat.ts';
import { matching } from '../src/problems/sets/matching.ts';
import type { Selection } from '../src/problems/sets/selection.ts';
import type { Triple, TripleSystem } from '../src/problems/sets/triple-system.ts';
import {
  type Occurrence,
  occurrencesByClause,
  occurrencesByVariable,
} from './parts/occurrences.ts';

/** The tip in z that an occurrence leaves free when its literal has this truth. */
function tip({ index }: Occurrence, truth: boolean): number {
  return 2 * index + (truth ? 0 : 1);
}

/** The x and the y of an occurrence in its clause. Those in its ring come just before. */
function seat({ index }: Occurrence): number {
  return 2 * index + 1;
}

/** A link of a variable's ring. It takes the tip that this value does not leave free. */
function link(ring: readonly Occurrence[], rank: number, value: boolean): Triple {
  const own = at(ring, rank);
  const partner = value ? own : at(ring, (rank + 1) % ring.length);
  return [2 * own.index, 2 * partner.index, tip(own, own.literal > 0 !== value)];
}

function seated(owner: Occurrence, guest: Occurrence, truth: boolean): Triple {
  return [seat(owner), seat(owner), tip(guest, truth)];
}

/** The first seat takes any true tip. Each other takes a tip of its own literal or the one before. */
function clauseTriples(clause: readonly Occurrence[]): Triple[] {
  return clause.flatMap((owner, place) =>
    place === 0
      ? clause.map((guest) => seated(owner, guest, true))
      : [at(clause, place - 1), owner].flatMap((guest) =>
          [true, false].map((truth) => seated(owner, guest, truth)),
        ),
  );
}

/** Elements in no gadget: one that matches by itself, as no side may be empty, and one in no triple for each empty clause. */
function looseIds({ clauses }: Formula): string[] {
  const empty = indices(clauses).filter((clause) => at(clauses, clause).length === 0);
  return ['anchor', ...empty.map((clause) => `c${clause + 1}`)];
}

function anchor(formula: Formula): Triple {
  const element = 2 * formulaSize(formula).literals;
  return [element, element, element];
}

/** Turns each triple into its index. */
function selectionOf({ triples }: TripleSystem, chosen: readonly Triple[]): Selection {
  const keys = new Set(chosen.map(String));
  return indices(triples).filter((index) => keys.has(String(triples[index])));
}

/**
 * The classical rings, with the spare tips collected within each clause, which keeps the size linear.
 *
 * A perfect matching covers each ring by its true links or by its false ones, and so leaves each
 * occurrence the tip that tells its truth. A clause has a seat for each of those tips, and the first
 * seat takes only a true one. The literals before that one move up a seat.
 */
export const satToMatching: Reduction<Formula, Assignment, TripleSystem, Selection> =
  defineReduction({
    id: 'sat-to-matching',
    reference: 'classical',
    source: sat,
    target: matching,
    sourceClass: [reducible],
    growth: [
      {
        measure: 'elements',
        formula: '3q, where q = 2·literals + empty clauses + 1',
        atMost: (formula) => 3 * (2 * formulaSize(formula).literals + looseIds(formula).length),
      },
      {
        measure: 'triples',
        formula: '7·literals + 1',
        atMost: (formula) => 7 * formulaSize(formula).literals + 1,
      },
    ],
    guarantee: {
      forward: {
        formula: 'triples ≥ q − max(1, clauses)(1 − truth)',
        bound({ source, target }) {
          const loss = Math.max(1, source.clauses.length);
          return { slope: exact(loss), offset: exact(target.x.length - loss) };
        },
      },
      back: {
        formula: 'truth ≥ max(0, triples − q + 1)',
        bound: ({ target }) => ({ slope: ONE, offset: exact(1 - target.x.length), floor: ZERO }),
      },
    },

    instance(formula) {
      const names = formula.clauses.flatMap((literals, clause) =>
        indices(literals).map((place) => `c${clause + 1}.${place + 1}`),
      );
      const side = (kinds: readonly string[]): string[] => [
        ...names.flatMap((name) => kinds.map((kind) => `${name}.${kind}`)),
        ...looseIds(formula),
      ];
      const links = occurrencesByVariable(formula).flatMap((ring) =>
        indices(ring).flatMap((rank) => [link(ring, rank, true), link(ring, rank, false)]),
      );
      const seats = occurrencesByClause(formula).flatMap(clauseTriples);
      const [x, z] = [side(['ring', 'seat']), side(['true', 'false'])];
      return { x, y: x, z, triples: [...links, ...seats, anchor(formula)] };
    },

    // A false clause leaves its first seat empty.
    forward({ source: formula, target: system }, assignment) {
      const isTrue = truthUnder(assignment);
      const links = occurrencesByVariable(formula).flatMap((ring, variable) =>
        indices(ring).map((rank) => link(ring, rank, isTrue(variable + 1))),
      );
      const seats = occurrencesByClause(formula).flatMap((clause) => {
        const witness = clause.find(({ literal }) => isTrue(literal));
        const guests = witness ? [witness, ...clause.filter((each) => each !== witness)] : clause;
        return guests.map((guest, place) =>
          seated(at(clause, place), guest, isTrue(guest.literal)),
        );
      });
      return selectionOf(system, [...links, ...seats, anchor(formula)]);
    },

    back({ source: formula, target: system }, selection) {
      const chosen = new Set(selection.map((index) => String(system.triples[index])));
      const rings = occurrencesByVariable(formula);
      return indices(rings).filter((variable) => {
        const ring = at(rings, variable);
        return ring.length > 0 && chosen.has(String(link(ring, 0, true)));
      });
    },
  });
