import { chunk } from 'es-toolkit';
import { defineReduction } from '../../src/core/define-reduction.ts';
import {
  type Assignment,
  type Formula,
  formulaSize,
  type Literal,
  trueLiterals,
  variablesOf,
} from '../../src/core/formula.ts';
import type { Edge, Graph } from '../../src/core/graph.ts';
import { at, memberOf, range } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { legsOf } from '../../src/problems/graph/routes.ts';
import { maxCut } from '../../src/problems/graph/undirected/max-cut.ts';
import type { Vertices } from '../../src/problems/graph/undirected/services.ts';
import { naeSat } from '../../src/problems/sat/nae-sat.ts';
import { reducible } from '../../src/problems/sat/sat.ts';
import { literalIndex, TEXTBOOK } from './parts.ts';

type Triple = readonly [Literal, Literal, Literal];

/**
 * The same condition in clauses of three. A long clause is split, as (a, b, c, d) into (a, b, y) and
 * (¬y, c, d). A short one repeats a literal, and an empty one repeats a new variable.
 */
function inTriples(formula: Formula): { variables: number; triples: Triple[] } {
  let { variables } = formula;
  const triples = formula.clauses.flatMap((clause): Triple[] => {
    let [first = ++variables, second = first, third = first, ...rest] = clause;
    const pieces = rest.map((next): Triple => {
      const piece = [first, second, ++variables] as const;
      [first, second, third] = [-variables, third, next];
      return piece;
    });
    return [...pieces, [first, second, third]];
  });
  return { variables, triples };
}

/** Each corner of each triple's triangle, with its literal. They follow the vertices of the literals. */
function cornersOf(formula: Formula): { vertex: number; literal: Literal }[] {
  const { variables, triples } = inTriples(formula);
  return triples.flat().map((literal, rank) => ({ vertex: 2 * variables + rank, literal }));
}

/**
 * An edge joins each literal to its negation, and each clause is a triangle whose corners are joined
 * to its literals. To cut all but one edge of each triangle, the corners must stand opposite their
 * literals, and not all on one side.
 */
export const naeSatToMaxCut: CompleteReduction<Formula, Assignment, Graph, Vertices> =
  defineReduction({
    id: 'nae-sat-to-max-cut',
    reference: TEXTBOOK,
    source: naeSat,
    target: maxCut,
    sourceClass: [reducible],
    growth: [
      {
        measure: 'vertices',
        formula: '2·variables + 5·(clauses + literals)',
        atMost: (formula) =>
          2 * formula.variables + 5 * (formula.clauses.length + formulaSize(formula).literals),
      },
    ],
    guarantee: {
      kind: 'decision',
      target: ({ source, target }) => target.edges.length - inTriples(source).triples.length,
    },

    instance(formula) {
      const [{ variables }, corners] = [inTriples(formula), cornersOf(formula)];
      const pairs = range(1, variables).map((x): Edge => [literalIndex(x), literalIndex(-x)]);
      const ties = corners.map(({ vertex, literal }): Edge => [literalIndex(literal), vertex]);
      const triangles = chunk(
        corners.map(({ vertex }) => vertex),
        3,
      ).flatMap(legsOf);
      return {
        vertices: range(0, 2 * variables + corners.length - 1),
        edges: [...pairs, ...ties, ...triangles],
      };
    },

    // A new variable must differ from two equal literals. Otherwise it is free to help the next triple.
    forward({ source: formula }, assignment) {
      const { triples } = inTriples(formula);
      const trueOnes = new Set(trueLiterals(formula, assignment));
      for (const [rank, [first, second, added]] of triples.entries()) {
        if (added <= formula.variables) continue;
        const [one, other] = [trueOnes.has(first), trueOnes.has(second)];
        const isTrue = one === other ? !one : trueOnes.has(at(triples, rank + 1)[1]);
        trueOnes.add(isTrue ? added : -added);
      }
      const opposite = cornersOf(formula).filter(({ literal }) => !trueOnes.has(literal));
      return [...Array.from(trueOnes, literalIndex), ...opposite.map(({ vertex }) => vertex)];
    },

    back({ source: formula }, side) {
      const isInside = memberOf(side);
      return variablesOf(formula).filter((variable) => isInside(literalIndex(variable + 1)));
    },
  });
