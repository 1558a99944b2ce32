import { sumBy, uniq } from 'es-toolkit';
import { defineReduction } from '../../src/core/define-reduction.ts';
import {
  type Assignment,
  type Formula,
  formulaSize,
  truthUnder,
  variableOf,
} from '../../src/core/formula.ts';
import type { Edge, Graph } from '../../src/core/graph.ts';
import { at, indices } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { subsetsOfSize } from '../../src/generators/subsets.ts';
import { independentSet } from '../../src/problems/graph/undirected/independent-set.ts';
import type { Vertices } from '../../src/problems/graph/undirected/services.ts';
import { reducible, sat } from '../../src/problems/sat/sat.ts';
import { occurrencesByClause, occurrencesByVariable } from '../parts/occurrences.ts';
import { TEXTBOOK } from './parts.ts';

/** The pairs of occurrences that cannot both be the witness of a clause. */
function* conflictsIn(formula: Formula): Generator<Edge> {
  for (const clause of occurrencesByClause(formula)) {
    for (const pair of subsetsOfSize(clause, 2)) yield [at(pair, 0).index, at(pair, 1).index];
  }
  for (const occurrences of occurrencesByVariable(formula)) {
    const negated = occurrences.filter(({ literal }) => literal < 0);
    for (const plain of occurrences.filter(({ literal }) => literal > 0)) {
      for (const { clause, index } of negated)
        if (clause !== plain.clause) yield [plain.index, index];
    }
  }
}

/**
 * A vertex for each occurrence of a literal. Those of one clause are joined, and so are opposite
 * ones. An independent set with a vertex in every clause names true literals that agree.
 */
export const satToIndependentSet: CompleteReduction<Formula, Assignment, Graph, Vertices> =
  defineReduction({
    id: 'sat-to-independent-set',
    reference: TEXTBOOK,
    source: sat,
    target: independentSet,
    sourceClass: [reducible],
    growth: [
      {
        measure: 'vertices',
        formula: 'literals',
        atMost: (formula) => formulaSize(formula).literals,
      },
      {
        measure: 'edges',
        formula: 'the pairs of occurrences in one clause or of one variable',
        atMost: (formula) =>
          sumBy(
            [...formula.clauses, ...occurrencesByVariable(formula)],
            ({ length }) => (length * (length - 1)) / 2,
          ),
      },
    ],
    guarantee: { kind: 'decision', target: ({ source }) => source.clauses.length },

    instance: (formula) => ({
      vertices: indices(formula.clauses.flat()),
      edges: [...conflictsIn(formula)],
    }),

    forward({ source: formula }, assignment) {
      const isTrue = truthUnder(assignment);
      return occurrencesByClause(formula).flatMap(
        (clause) => clause.find(({ literal }) => isTrue(literal))?.index ?? [],
      );
    },

    back({ source: formula }, chosen) {
      const literals = formula.clauses.flat();
      return uniq(
        chosen.map((vertex) => at(literals, vertex)).filter((literal) => literal > 0),
      ).map(variableOf);
    },
  });
