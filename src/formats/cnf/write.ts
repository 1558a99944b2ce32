import { InputError } from '../../core/errors.ts';
import type { Formula } from '../../core/formula.ts';
import { otherFormats, type Writer } from '../writers/writer.ts';

function* cnfLines({ variables, clauses }: Formula): Generator<string> {
  yield `p cnf ${variables} ${clauses.length}`;
  for (const clause of clauses) yield [...clause, 0].join(' ');
}

export const cnfWriter: Writer = {
  format: 'cnf',
  extensions: ['cnf'],
  write({ problem, instance }) {
    if (problem.toFormula) return { lines: cnfLines(problem.toFormula(instance)) };
    throw new InputError(
      `an instance of ${problem.id} is no formula; write it as ${otherFormats(problem)}`,
    );
  },
};
