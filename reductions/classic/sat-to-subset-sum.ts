import { uniq } from 'es-toolkit';
import { defineReduction } from '../../src/core/define-reduction.ts';
import {
  type Assignment,
  type Clause,
  type Formula,
  formulaSize,
  trueLiterals,
  truthUnder,
  variablesOf,
} from '../../src/core/formula.ts';
import { at, indices, memberOf, repeat } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { totalOfNumbers } from '../../src/generators/number-lists.ts';
import type { SubsetSum } from '../../src/problems/numbers/instance-types.ts';
import { subsetSum } from '../../src/problems/numbers/subset-sum.ts';
import { itemsAtMost, sat } from '../../src/problems/sat/sat.ts';
import type { Selection } from '../../src/problems/sets/selection.ts';
import { literalIndex, TEXTBOOK } from './parts.ts';

/** The numbers have a digit for each variable and clause, so the output is quadratic. */
const MAX_ITEMS = 10_000;

/** What a clause's digit must reach: its distinct literals, or 1 if it has none. */
function widthOf(clause: Clause): number {
  return Math.max(1, new Set(clause).size);
}

/** For each slack number, its clause. They follow the numbers of the literals. */
function slackOf({ clauses }: Formula): number[] {
  return clauses.flatMap((clause, j) => repeat(j, widthOf(clause) - 1));
}

/**
 * The number of a literal has a 1 in the digit of its variable, and in that of each clause that holds
 * it. The total asks for one literal of each variable. It asks for w in a clause of w literals, and
 * slack numbers give at most w − 1 of that. No digit can carry.
 */
export const satToSubsetSum: CompleteReduction<Formula, Assignment, SubsetSum, Selection> =
  defineReduction({
    id: 'sat-to-subset-sum',
    reference: TEXTBOOK,
    source: sat,
    target: subsetSum,
    sourceClass: [itemsAtMost(MAX_ITEMS)],
    growth: [
      {
        measure: 'numbers',
        formula: '2·variables + literals',
        atMost: (formula) => 2 * formula.variables + formulaSize(formula).literals,
      },
    ],
    guarantee: { kind: 'decision' },

    instance(formula) {
      const { variables, clauses } = formula;
      // A power of two, so that a solver which adds in binary sees the digits apart.
      const bits = (2 * Math.max(2, ...clauses.map(widthOf)) - 1).toString(2).length;
      const variableDigit = (variable: number): bigint => 1n << BigInt(bits * variable);
      const clauseDigit = (j: number): bigint => variableDigit(variables + j);

      const numbers = variablesOf(formula).flatMap((variable) =>
        repeat(variableDigit(variable), 2),
      );
      for (const [j, clause] of clauses.entries()) {
        for (const index of uniq(clause).map(literalIndex))
          numbers[index] = at(numbers, index) + clauseDigit(j);
      }
      const asked = clauses.map((clause, j) => BigInt(widthOf(clause)) * clauseDigit(j));
      return {
        numbers: [...numbers, ...slackOf(formula).map(clauseDigit)],
        total: totalOfNumbers([...variablesOf(formula).map(variableDigit), ...asked]),
      };
    },

    forward({ source: formula }, assignment) {
      const isTrue = truthUnder(assignment);
      const lacking = formula.clauses.map(
        (clause) => uniq(clause).filter((literal) => !isTrue(literal)).length,
      );
      const slack = slackOf(formula);
      const fillers = indices(slack).filter(
        (rank) => rank - slack.indexOf(at(slack, rank)) < at(lacking, at(slack, rank)),
      );
      return [
        ...trueLiterals(formula, assignment).map(literalIndex),
        ...fillers.map((rank) => 2 * formula.variables + rank),
      ];
    },

    back({ source: formula }, chosen) {
      const isChosen = memberOf(chosen);
      return variablesOf(formula).filter((variable) => isChosen(literalIndex(variable + 1)));
    },
  });
