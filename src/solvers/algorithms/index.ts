import type { Algorithm } from '../../core/algorithm.ts';
import { bruteForceAlgorithm } from './brute-force.ts';
import { exactAlgorithm } from './exact.ts';
import { milp } from './milp.ts';

/** Those that take any problem. */
export const generalAlgorithms: readonly Algorithm[] = [exactAlgorithm, bruteForceAlgorithm, milp];
