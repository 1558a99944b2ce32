import { withContext } from '../core/errors.ts';
import { isObject } from '../core/json.ts';
import { solutionFromJson } from '../core/notation.ts';
import { evaluate, type Posed, type Valued } from '../core/problem.ts';
import { type Decoded, decode } from './decode.ts';
import { placeOf, readBytes } from './files.ts';
import { looksLikeJson, parseJson } from './json/parse.ts';
import { answerIn } from './milp/answer.ts';

/** The solution in some JSON or in a problem's own text format. It need not be feasible. */
export function solutionIn(decoded: Decoded, { problem, instance }: Posed): unknown {
  if (problem.solutionFromText && !looksLikeJson(decoded.text)) {
    return problem.solutionFromText(instance, decoded.text);
  }
  const json = parseJson(decoded);
  return solutionFromJson(
    problem,
    instance,
    isObject(json) && ('solution' in json || problem.indexed) ? json.solution : json,
  );
}

/** The same from a file, which may also be a MILP solver's answer. The path "-" is standard input. */
export async function readAnySolution(path: string, posed: Posed): Promise<unknown> {
  const bytes = await readBytes(path);
  const place = placeOf(path);
  const decoded = withContext(place, () => decode(bytes));
  const answer = withContext(place, () => answerIn(decoded.text));
  if (answer === undefined) return withContext(place, () => solutionIn(decoded, posed));
  // The linear model is loaded only for a file that needs it.
  const { solutionOfAnswer } = await import('./milp/read.ts');
  return withContext(place, () => solutionOfAnswer(answer, posed));
}

/** Reads a feasible solution of `posed`, with its value. */
export async function readSolution(path: string, posed: Posed): Promise<Valued> {
  const solution = await readAnySolution(path, posed);
  const value = withContext(placeOf(path), () => evaluate(posed.problem, posed.instance, solution));
  return { solution, value };
}
