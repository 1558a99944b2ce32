import { sumBy, zip } from 'es-toolkit';
import { defineReduction } from '../../src/core/define-reduction.ts';
import {
  type Assignment,
  type Formula,
  type Literal,
  truthUnder,
  variablesOf,
} from '../../src/core/formula.ts';
import type { Edge, Graph } from '../../src/core/graph.ts';
import { at, range } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { legsOf } from '../../src/problems/graph/routes.ts';
import { type Coloring, coloring } from '../../src/problems/graph/undirected/coloring.ts';
import { reducible, sat } from '../../src/problems/sat/sat.ts';
import { literalIndex, TEXTBOOK } from './parts.ts';

/** The three vertices of the palette, and their colors in the forward map. */
const [TRUE, FALSE, NEITHER] = [0, 1, 2];

/** A triangle, two corners of which are joined to the inputs. If both are false, so is the output. */
interface OrGate {
  readonly inputs: readonly [number, number];
  readonly corners: readonly [number, number];
  readonly output: number;
}

function vertexOf(literal: Literal): number {
  return 3 + literalIndex(literal);
}

/** For each clause, a row of gates that takes in its literals one by one. A short one is padded with FALSE. */
function gatesOf({ variables, clauses }: Formula): OrGate[][] {
  let next = 3 + 2 * variables;
  return clauses.map((clause) => {
    let [soFar = FALSE, second = FALSE, ...rest] = clause.map(vertexOf);
    return [second, ...rest].map((input) => {
      const gate = { inputs: [soFar, input], corners: [next, next + 1], output: next + 2 } as const;
      [soFar, next] = [gate.output, next + 3];
      return gate;
    });
  });
}

function orderOf(formula: Formula): number {
  return (
    3 + 2 * formula.variables + 3 * sumBy(formula.clauses, ({ length }) => Math.max(1, length - 1))
  );
}

function triangle(...corners: number[]): Edge[] {
  return legsOf(corners);
}

/**
 * A literal and its negation form a triangle with NEITHER, so with three colors one is true and one
 * false. The last gate of a clause is joined to FALSE, which it can afford only with a true literal.
 */
export const satToColoring: CompleteReduction<Formula, Assignment, Graph, Coloring> =
  defineReduction({
    id: 'sat-to-coloring',
    reference: TEXTBOOK,
    source: sat,
    target: coloring,
    sourceClass: [reducible],
    growth: [
      { measure: 'vertices', formula: '3 + 2·variables + 3·Σ max(1, width − 1)', atMost: orderOf },
    ],
    guarantee: { kind: 'decision', target: 3 },

    instance(formula) {
      const rows = gatesOf(formula);
      const variables = range(1, formula.variables).flatMap((x) =>
        triangle(vertexOf(x), vertexOf(-x), NEITHER),
      );
      const gates = rows
        .flat()
        .flatMap(({ inputs, corners, output }): Edge[] => [
          ...zip(inputs, corners),
          ...triangle(...corners, output),
          [NEITHER, output],
        ]);
      const results = rows.map((row): Edge => [FALSE, at(row, row.length - 1).output]);
      return {
        vertices: range(0, orderOf(formula) - 1),
        edges: [...triangle(TRUE, FALSE, NEITHER), ...variables, ...gates, ...results],
      };
    },

    forward({ source: formula }, assignment) {
      const isTrue = truthUnder(assignment);
      const colors = [TRUE, FALSE, NEITHER];
      for (const x of range(1, formula.variables))
        colors.push(...(isTrue(x) ? [TRUE, FALSE] : [FALSE, TRUE]));
      for (const { inputs } of gatesOf(formula).flat()) {
        if (colors[inputs[0]] === TRUE) colors.push(FALSE, NEITHER, TRUE);
        else if (colors[inputs[1]] === TRUE) colors.push(NEITHER, FALSE, TRUE);
        else colors.push(TRUE, NEITHER, FALSE);
      }
      return colors;
    },

    back: ({ source: formula }, colors) =>
      variablesOf(formula).filter((variable) => colors[vertexOf(variable + 1)] === colors[TRUE]),
  });
