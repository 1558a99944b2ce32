import { type Exact, formatExact } from '../core/exact.ts';
import type { JsonObject } from '../core/json.ts';
import { describeSolution, solutionToJson } from '../core/notation.ts';
import type { Posed, Valued } from '../core/problem.ts';
import { type Field, formatCount } from '../display/layout.ts';
import { readable } from '../display/numbers.ts';

/** Some twenty lines. */
const MAX_SHOWN = 2000;

function cutShort(text: string): string {
  if (text.length <= MAX_SHOWN) return text;
  const space = text.lastIndexOf(' ', MAX_SHOWN);
  const start = text.slice(0, space > 0 ? space : MAX_SHOWN);
  return `${start} …\ncut short by ${formatCount(text.length - start.length)} characters; --json prints the whole solution`;
}

export function valuedSolutionToJson(
  { problem, instance }: Posed,
  { solution, value }: Valued,
): JsonObject {
  return {
    problem: problem.id,
    solution: solutionToJson(problem, instance, solution),
    value: formatExact(value),
  };
}

export function valuedSolutionFields(
  { problem, instance }: Posed,
  { solution, value, bound }: Valued & { readonly bound?: Exact },
): Field[] {
  return [
    ...(problem.existenceOnly ? [] : [[problem.valueName, readable(value, bound)] as const]),
    ['solution', cutShort(describeSolution(problem, instance, solution))],
  ];
}
