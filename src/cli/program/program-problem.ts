import fc from 'fast-check';
import { defineProblem } from '../../core/define-problem.ts';
import type { Instances } from '../../core/domain.ts';
import { InputError, messageOf, quote, Undecided } from '../../core/errors.ts';
import type { Numeric } from '../../core/exact.ts';
import { refuseUnknownFields } from '../../core/fields.ts';
import { isObject } from '../../core/json.ts';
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
import type { Channel } from './channel.ts';

/** One end of a program's reduction, with the JSON in which its data travels. */
export interface End {
  readonly problem: Problem;
  instanceOut(instance: unknown): unknown;
  instanceIn(json: unknown): unknown;
  solutionOut(instance: unknown, solution: unknown): unknown;
  solutionIn(instance: unknown, json: unknown): unknown;
}

/** Every statement asks the same questions again, and a round trip is slow. */
const REMEMBERED_CHARACTERS = 50_000_000;

/** For what is not on trial: a failure here leaves the verdict unknown. */
export function askDefinition(channel: Channel, op: string, fields: object): unknown {
  try {
    return channel.ask(op, fields);
  } catch (error) {
    if (!(error instanceof MapFailure)) throw error;
    throw new Undecided(`on "${op}" with ${JSON.stringify(fields)}, the program ${error.message}`);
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
  const answers = new Map<string, unknown>();
  let remembered = 0;

  function ask<T>(op: string, fields: object, isAnswer: (result: unknown) => result is T): T {
    const key = JSON.stringify([op, fields]);
    const result = answers.get(key) ?? askDefinition(channel, op, { problem: id, ...fields });
    if (!isAnswer(result)) {
      throw new Undecided(
        `the program's answer to "${op}" has the wrong form: ${quote(JSON.stringify(result))}`,
      );
    }
    if (!answers.has(key) && remembered < REMEMBERED_CHARACTERS) {
      remembered += key.length + JSON.stringify(result).length;
      answers.set(key, result);
    }
    return result;
  }

  const list = (op: string, fields: object): unknown[] => ask(op, fields, Array.isArray);
  const inspect = (instance: unknown): Record<string, unknown> =>
    ask('inspect', { instance }, isObject);
  const evaluate = (instance: unknown, solution: unknown): Record<string, unknown> =>
    ask('evaluate', { instance, solution }, isObject);
  const isAnything = (_result: unknown): _result is unknown => true;
  const draw = (seed: number): unknown => ask('random', { seed }, isAnything);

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
    candidates: (instance) => list('candidates', { instance }),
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
