import { orUnreadable } from '../../core/condition.ts';
import { InputError } from '../../core/errors.ts';
import { type Exact, isZero, ONE } from '../../core/exact.ts';
import { isBetter, maximises, type Posed, type Problem } from '../../core/problem.ts';
import { readAnySolution } from '../../formats/read-solution.ts';

/** None is "optimal": a recorded optimum is a file's word, and grading does not prove it. */
export const STATUSES = [
  'equal',
  'worse',
  'better',
  'feasible',
  'infeasible',
  'unreadable',
  'missing',
  'changed',
  'stray',
] as const;

export interface Grade {
  readonly instance?: string;
  readonly file?: string;
  readonly status: (typeof STATUSES)[number];
  readonly value?: Exact;
  readonly optimum?: Exact;
  /** 1 at the optimum and lower when worse, whether the problem maximises or minimises. */
  readonly ratio?: Exact;
  readonly reason?: string;
}

function compared(problem: Problem, value: Exact, optimum: Exact): Grade {
  if (value.equals(optimum)) return { status: 'equal', value, ratio: ONE };
  const [top, bottom] = maximises(problem) ? [value, optimum] : [optimum, value];
  const ratio = isZero(bottom) ? undefined : top.div(bottom);
  if (!isBetter(problem, value, optimum)) return { status: 'worse', value, ratio };
  const reason = 'it beats the recorded optimum, which is therefore wrong';
  return { status: 'better', value, ratio, reason };
}

/** An input error's message without the path that it starts with. */
export function reasonOf(error: unknown, path: string): string {
  if (!(error instanceof InputError)) throw error;
  const place = `${path}: `;
  return error.message.startsWith(place) ? error.message.slice(place.length) : error.message;
}

export async function gradeFile(path: string, posed: Posed, optimum?: Exact): Promise<Grade> {
  const { problem, instance } = posed;
  try {
    const solution = await readAnySolution(path, posed);
    const reason = orUnreadable(() => problem.infeasibility(instance, solution));
    if (reason !== undefined) return { status: 'infeasible', reason };
    const value = problem.value(instance, solution);
    return optimum === undefined
      ? { status: 'feasible', value }
      : compared(problem, value, optimum);
  } catch (error) {
    return { status: 'unreadable', reason: reasonOf(error, path) };
  }
}
