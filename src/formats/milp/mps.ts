import { isZero, times } from '../../core/exact.ts';
import type { LinearModel } from '../../core/linear-model.ts';
import { at } from '../../core/lists.ts';
import { objectiveExponent, powerOfTen, toFloat } from '../../solvers/milp/floats.ts';

const rowName = (row: number): string => `r_${row + 1}`;

/** For each variable, its rows and coefficients in turn. */
function columnsOf({ variables, rows }: LinearModel): number[][] {
  const columns = variables.map((): number[] => []);
  for (const [row, { terms }] of rows.entries()) {
    for (const [variable, factor] of terms) at(columns, variable).push(row, toFloat(factor));
  }
  return columns;
}

function* columnLines(model: LinearModel, exponent: number): Generator<string> {
  const scale = powerOfTen(exponent).mul(model.goal === 'maximise' ? -1 : 1);
  const columns = columnsOf(model);
  for (const isBinary of [true, false]) {
    if (isBinary) yield " first 'MARKER' 'INTORG'";
    for (const [variable, { name, binary, cost }] of model.variables.entries()) {
      if (binary !== isBinary) continue;
      yield ` ${name} objective ${toFloat(times(cost, scale))}`;
      const entries = at(columns, variable);
      for (let entry = 0; entry < entries.length; entry += 2) {
        yield ` ${name} ${rowName(at(entries, entry))} ${at(entries, entry + 1)}`;
      }
    }
    if (isBinary) yield " last 'MARKER' 'INTEND'";
  }
}

/** Free MPS. It always minimises, since GLPK refuses the section that would say otherwise. */
export function* mpsLines(model: LinearModel, comments: Iterable<string>): Generator<string> {
  const { variables, rows, goal } = model;
  const exponent = objectiveExponent(model);
  yield `* objective = value * ${goal === 'maximise' ? '-' : ''}1e${exponent}`;
  for (const comment of comments) yield `* ${comment}`;
  // Without the last word, CBC looks for fields in fixed columns.
  yield* ['NAME hardcheck FREE', 'ROWS', ' N objective'];
  for (const [row, { relation }] of rows.entries()) {
    yield ` ${relation === '=' ? 'E' : 'L'} ${rowName(row)}`;
  }
  yield 'COLUMNS';
  yield* columnLines(model, exponent);
  yield 'RHS';
  for (const [row, { limit }] of rows.entries()) {
    if (!isZero(limit)) yield ` limits ${rowName(row)} ${toFloat(limit)}`;
  }
  yield 'BOUNDS';
  for (const { name } of variables) yield ` UP bounds ${name} 1`;
  yield 'ENDATA';
}
