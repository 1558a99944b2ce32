import { classicReductions } from './classic/index.ts';
import { paperReductions } from './paper.ts';

/**
 * The built-in reductions, by their ids in camel case.
 *
 * @example
 * const { target: graph } = reduce(reductions.satToAtsp, formula);
 */
export const namedReductions = { ...paperReductions, ...classicReductions } as const;
