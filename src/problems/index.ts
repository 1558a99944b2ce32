import { paperProblems } from './paper.ts';
import { standardProblems } from './standard.ts';

/**
 * The built-in problems, by their names in camel case.
 *
 * @example
 * const { value } = await solve(problems.vertexCover, graph);
 */
export const namedProblems = { ...paperProblems, ...standardProblems } as const;
