import type { Algorithm } from '../../core/algorithm.ts';
import { InputError } from '../../core/errors.ts';
import { formulate } from '../../core/problem.ts';
import { loadHighs } from '../milp/highs.ts';
import { solveMilp } from '../milp/solve.ts';

/** HiGHS runs as WebAssembly, which has 2 GB of memory for the model and the search. */
const MAX_VARIABLES = 250_000;

export const milp: Algorithm = {
  id: 'milp',
  title: 'A mixed-integer program on HiGHS, with its answer re-evaluated exactly',
  options: {},
  load: loadHighs,
  run(posed, settings) {
    const { maxVariables, build } = formulate(posed);
    if (maxVariables > MAX_VARIABLES) {
      const [size, limit] = [maxVariables, MAX_VARIABLES].map((count) =>
        count.toLocaleString('en-US'),
      );
      throw new InputError(
        `milp would have up to ${size} variables, and its limit is ${limit}; use --algorithm exact`,
      );
    }
    const { status, ...solved } = solveMilp(posed, build(), settings);
    return { ...solved, details: { highsStatus: status } };
  },
};
