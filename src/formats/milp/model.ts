import { getHeapStatistics } from 'node:v8';
import { InputError } from '../../core/errors.ts';
import type { Milp } from '../../core/formulation.ts';
import { LIMITS } from '../../core/limits.ts';
import { formulate, type Posed } from '../../core/problem.ts';

/** Measured on the LP text of a large graph. */
const HEAP_BYTES_FOR_EACH = 1400;

/** The model that is written for outside solvers, and by which their answers are read. */
export function milpOf(posed: Posed): Milp {
  const { maxVariables, build } = formulate(posed);
  if (maxVariables === 0) {
    throw new InputError('its MILP has no variable, as there is nothing to choose; add a set');
  }
  const size = `its MILP would have up to ${maxVariables} variables`;
  if (maxVariables > LIMITS.variables) {
    throw new InputError(`${size}, over the limit of ${LIMITS.variables}; use a smaller instance`);
  }
  const heap = maxVariables * HEAP_BYTES_FOR_EACH;
  if (heap <= getHeapStatistics().heap_size_limit) return build();
  throw new InputError(
    `${size}, too many for Node's heap; set NODE_OPTIONS=--max-old-space-size=${Math.ceil(heap / 2 ** 20)}`,
  );
}
