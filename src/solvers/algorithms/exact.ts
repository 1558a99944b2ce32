import type { Algorithm } from '../../core/algorithm.ts';
import { solveExactly } from '../exact.ts';

export const exactAlgorithm: Algorithm = {
  id: 'exact',
  title: 'The best exact method for the instance',
  options: {},
  run({ problem, instance }, { shouldStop }) {
    const { nodes, ...solved } = solveExactly(problem, instance, shouldStop);
    return { ...solved, details: { nodes } };
  },
};
