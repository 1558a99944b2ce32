import { chunk, uniq } from 'es-toolkit';
import fc from 'fast-check';
import { defineProblem } from '../../core/define-problem.ts';
import type { Instances } from '../../core/domain.ts';
import { InputError, messageOf, quote, Undecided } from '../../core/errors.ts';
import type { Numeric } from '../../core/exact.ts';
import { refuseUnknownFields } from '../../core/fields.ts';
import { isObject, type JsonObject } from '../../core/json.ts';
import { at } from '../../core/lists.ts';
import { lookUp } from '../../core/lookup.ts';
import {
  instanceOf,
  instanceToJson,
  solutionFromJson,
  solutionToJson,
} from '../../core/notation.ts';
import { evaluate, type Problem } from '../../core/problem.ts';
import type { Registry } from '../../core/registry.ts';
import { MapFailure } from '../../engine/laws/maps.ts';
import {
  type Channel,
  MAX_SENT_AHEAD,
  membersOf,
  type ProgramRequest,
  withSolution,
} from './channel.ts';

/** One end of a program's reduction, with the JSON in which its data travels. */
export interface End {
  readonly problem: Problem;
  instanceOut(instance: unknown): unknown;
  instanceIn(json: unknown): unknown;
  solutionOut(instance: unknown, solution: unknown): unknown;
  solutionIn(instance: unknown, json: unknown): unknown;
}

/** A solution is judged as a candidate and again as an image, and a round trip is slow. */
const REMEMBERED_INSTANCES = 200;

/** What the program has said of one instance. `fields` name it in a request. */
interface InstanceAnswers {
  readonly fields: string;
  inspection?: unknown;
  /** By the JSON of the solution. */
  readonly evaluations: Map<string, unknown>;
}

/** For what is not on trial: a failure here leaves the verdict unknown. */
export function askDefinition(channel: Channel, request: ProgramRequest): unknown {
  try {
    return channel.ask(request);
  } catch (error) {
    if (!(error instanceof MapFailure)) throw error;
    throw new Undecided(
      `on "${request.op}" with {${request.fields}}, the program ${error.message}`,
    );
  }
}

function reading<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new MapFailure(`answers with no ${what}: ${messageOf(error)}`);
  }
}

function programProblem(channel: Channel, description: Record<string, unknown>): Problem {
  refuseUnknownFields(description, ['id', 'goal', 'upTo', 'random', 'smaller']);
  const { id, goal, upTo, random, smaller } = description;
  const problem = membersOf({ problem: id });

  function checked<T>(op: string, result: unknown, isAnswer: (result: unknown) => result is T): T {
    if (isAnswer(result)) return result;
    throw new Undecided(
      `the program's answer to "${op}" has the wrong form: ${quote(JSON.stringify(result))}`,
    );
  }
  const ask = (op: string, fields: object): unknown =>
    askDefinition(channel, { op, fields: `${problem},${membersOf(fields)}` });
  const list = (op: string, fields: object): unknown[] =>
    checked(op, ask(op, fields), Array.isArray);
  const draw = (seed: number): unknown => ask('random', { seed });

  const known = new Map<string, InstanceAnswers>();
  let last: { readonly instance: unknown; readonly answers: InstanceAnswers } | undefined;
  function answersOn(instance: unknown): InstanceAnswers {
    if (last !== undefined && last.instance === instance) return last.answers;
    const fields = `${problem},${membersOf({ instance })}`;
    const answers = known.get(fields) ?? { fields, evaluations: new Map() };
    if (known.size >= REMEMBERED_INSTANCES) known.clear();
    known.set(fields, answers);
    last = { instance, answers };
    return answers;
  }

  function inspect(instance: unknown): JsonObject {
    const answers = answersOn(instance);
    answers.inspection ??= ask('inspect', { instance });
    return checked('inspect', answers.inspection, isObject);
  }

  function evaluate(instance: unknown, solution: unknown): JsonObject {
    const [answers, text] = [answersOn(instance), JSON.stringify(solution)];
    const result =
      answers.evaluations.get(text) ??
      askDefinition(channel, withSolution({ op: 'evaluate', fields: answers.fields }, text));
    answers.evaluations.set(text, result);
    return checked('evaluate', result, isObject);
  }

  function evaluateAhead(instance: unknown, solutions: readonly unknown[]): void {
    const answers = answersOn(instance);
    const texts = uniq(solutions.map((each) => JSON.stringify(each))).filter(
      (text) => !answers.evaluations.has(text),
    );
    const results = channel.askAhead({ op: 'evaluate', fields: answers.fields }, texts);
    for (const [rank, result] of results.entries())
      answers.evaluations.set(at(texts, rank), result);
  }

  function* candidates(instance: unknown): Generator<unknown> {
    for (const some of chunk(list('candidates', { instance }), MAX_SENT_AHEAD.solutions)) {
      evaluateAhead(instance, some);
      yield* some;
    }
  }

  const instances: Instances<unknown> = {
    ...(upTo !== undefined && { upTo: Number(upTo), all: (size) => list('instances', { size }) }),
    ...(random === true && { random: fc.noShrink(fc.nat().map(draw)) }),
    ...(smaller === true && { smaller: (instance) => list('smaller', { instance }) }),
  };
  const verdictOf = (violation: unknown): boolean | string =>
    (violation ?? null) === null || String(violation);
  return defineProblem({
    id: id as string,
    ...(goal !== undefined && {
      goal: goal as Problem['goal'],
      value: (instance, solution) => evaluate(instance, solution).value as Numeric,
    }),
    valid: (instance) => verdictOf(inspect(instance).invalid),
    size: (instance) => Object(inspect(instance).size),
    candidates,
    feasible: (instance, solution) => verdictOf(evaluate(instance, solution).infeasible),
    ...((instances.all ?? instances.random) && { instances }),
  });
}

function registeredEnd(problem: Problem): End {
  return {
    problem,
    instanceOut: (instance) => instanceToJson({ problem, instance }),
    instanceIn: (json) =>
      reading(`instance of ${problem.id}`, () => instanceOf(problem, Object(json))),
    solutionOut: (instance, solution) => solutionToJson(problem, instance, solution),
    solutionIn: (instance, json) =>
      reading('feasible solution', () => {
        const solution = solutionFromJson(problem, instance, json);
        evaluate(problem, instance, solution);
        return solution;
      }),
  };
}

/** A problem of the registry by its id, or one that the program defines itself. */
export function describedEnd(channel: Channel, description: unknown, { problems }: Registry): End {
  if (typeof description === 'string')
    return registeredEnd(lookUp('problem', problems, description));
  if (!isObject(description))
    throw new InputError('give the id of a built-in problem, or an object');
  return {
    problem: programProblem(channel, description),
    instanceOut: (instance) => instance,
    instanceIn: (json) => json,
    solutionOut: (_instance, solution) => solution,
    solutionIn: (_instance, json) => json,
  };
}
