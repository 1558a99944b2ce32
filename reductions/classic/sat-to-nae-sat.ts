import { defineReduction } from '../../src/core/define-reduction.ts';
import { type Assignment, type Formula, variablesOf } from '../../src/core/formula.ts';
import { without } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { naeSat } from '../../src/problems/sat/nae-sat.ts';
import { reducible, sat } from '../../src/problems/sat/sat.ts';
import { TEXTBOOK, unchanged } from './parts.ts';

/**
 * Every clause gets one new variable, the same for all. While that is false, a clause needs a true
 * literal and no more. If it is true, flipping every variable gives another solution.
 */
export const satToNaeSat: CompleteReduction<Formula, Assignment, Formula, Assignment> =
  defineReduction({
    id: 'sat-to-nae-sat',
    reference: TEXTBOOK,
    source: sat,
    target: naeSat,
    sourceClass: [reducible],
    growth: [
      { measure: 'variables', formula: 'variables + 1', atMost: ({ variables }) => variables + 1 },
    ],
    guarantee: { kind: 'decision' },

    instance: ({ variables, clauses }) => ({
      variables: variables + 1,
      clauses: clauses.map((clause) => [...clause, variables + 1]),
    }),
    forward: unchanged,
    back: ({ source }, assignment) =>
      assignment.includes(source.variables) ? without(variablesOf(source), assignment) : assignment,
  });
