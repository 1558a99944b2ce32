import type { Algorithm } from '../../core/algorithm.ts';
import { bruteForce } from '../brute-force.ts';
import { refuseHopeless } from './work-limit.ts';

export const MAX_SOLUTIONS = 1e9;

export const bruteForceAlgorithm: Algorithm = {
  id: 'brute-force',
  title: 'Tries every feasible solution',
  options: {},
  run(posed, settings) {
    const count = posed.problem.solutionCount?.(posed) ?? 0;
    const remedy = 'use --algorithm exact';
    refuseHopeless(
      'brute-force',
      { count, unit: 'solutions to try', limit: MAX_SOLUTIONS, remedy },
      settings,
    );
    let tried = 0;
    return bruteForce(posed.problem, posed.instance, () => {
      if (++tried % 10_000 === 0) settings.onProgress?.(tried, Math.max(tried, count));
      return settings.shouldStop?.() ?? false;
    });
  },
};
