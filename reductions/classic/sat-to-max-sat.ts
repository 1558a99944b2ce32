import { defineReduction } from '../../src/core/define-reduction.ts';
import type { Assignment, Formula } from '../../src/core/formula.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { maxSat } from '../../src/problems/sat/max-sat.ts';
import { sat } from '../../src/problems/sat/sat.ts';
import { TEXTBOOK, unchanged } from './parts.ts';

/** A formula is satisfiable when all its clauses can be true. */
export const satToMaxSat: CompleteReduction<Formula, Assignment, Formula, Assignment> =
  defineReduction({
    id: 'sat-to-max-sat',
    reference: TEXTBOOK,
    source: sat,
    target: maxSat,
    growth: [{ measure: 'clauses', formula: 'clauses', atMost: ({ clauses }) => clauses.length }],
    guarantee: { kind: 'decision', target: ({ source }) => source.clauses.length },

    instance: (formula) => formula,
    forward: unchanged,
    back: unchanged,
  });
