import { formatExact } from '../core/exact.ts';
import type { JsonObject } from '../core/json.ts';
import { describeSolution, solutionToJson } from '../core/notation.ts';
import type { Posed, Valued } from '../core/problem.ts';
import type { Field } from '../display/layout.ts';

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
  { solution, value }: Valued,
): Field[] {
  return [
    ...(problem.existenceOnly ? [] : [[problem.valueName, formatExact(value)] as const]),
    ['solution', describeSolution(problem, instance, solution)],
  ];
}
