import { mapValues } from 'es-toolkit';
import { defineReduction } from '../../core/define-reduction.ts';
import { InputError, Undecided, withContext } from '../../core/errors.ts';
import { type Numeric, toExact } from '../../core/exact.ts';
import { booleanField, refuseUnknownFields, requireFields } from '../../core/fields.ts';
import type { AnyGuarantee } from '../../core/guarantee.ts';
import { isObject } from '../../core/json.ts';
import { lookUp } from '../../core/lookup.ts';
import {
  type AnyReduction,
  ENDS,
  type Growth,
  type SolutionMap,
  type Step,
} from '../../core/reduction.ts';
import type { Registry } from '../../core/registry.ts';
import { type Channel, membersOf, programRequest } from './channel.ts';
import { askDefinition, describedEnd } from './program-problem.ts';
import { RequestQueue } from './request-queue.ts';

const PROTOCOL = 1;
const KINDS = ['decision', 'optimum', 'affine', 'gap', 'strict', 'l-reduction'].map((id) => ({
  id,
}));
const MAPS = [{ id: 'forward' }, { id: 'back' }] as const;

function descriptionFrom(channel: Channel): Record<string, unknown> {
  let description: unknown;
  try {
    description = askDefinition(channel, programRequest('describe', { protocol: PROTOCOL }));
  } catch (error) {
    throw error instanceof Undecided ? new InputError(error.message) : error;
  }
  if (isObject(description) && description.protocol === PROTOCOL) return description;
  throw new InputError(
    `the program's answer to "describe" must be an object with "protocol": ${PROTOCOL}`,
  );
}

/** A text that is no number names an amount which the program computes. */
function isName(amount: unknown): amount is string {
  return typeof amount === 'string' && !/^[+-]?[\d.]+(\/\d+)?$/.test(amount);
}

function reductionOf(
  channel: Channel,
  description: Record<string, unknown>,
  registry: Registry,
): AnyReduction {
  refuseUnknownFields(description, [
    'protocol',
    'id',
    'source',
    'target',
    'guarantee',
    'maps',
    'growth',
    'lists',
  ]);
  channel.takesLists = booleanField(description.lists ?? false, 'lists');
  requireFields(description, ['id', 'source', 'target', 'guarantee', 'maps']);
  const ends = {
    source: withContext('source', () => describedEnd(channel, description.source, registry)),
    target: withContext('target', () => describedEnd(channel, description.target, registry)),
  };
  const stepOut = ({ source, target }: Step): object => ({
    source: ends.source.instanceOut(source),
    target: ends.target.instanceOut(target),
  });

  const amounts = new WeakMap<Step, Map<string, Numeric>>();
  function amountAt(name: string, step: Step): Numeric {
    const known = amounts.get(step) ?? new Map<string, Numeric>();
    const amount =
      known.get(name) ??
      (askDefinition(channel, programRequest('amount', { name, ...stepOut(step) })) as Numeric);
    amounts.set(step, known.set(name, amount));
    return amount;
  }

  function parameterOf(value: unknown, field: string): unknown {
    if (field === 'kind') return value;
    if (isObject(value)) return mapValues(value, parameterOf);
    if (isName(value) && field !== 'alpha' && field !== 'beta')
      return (step: Step) => amountAt(value, step);
    return withContext(field, () => toExact(value as Numeric));
  }

  const growth = Object.entries(Object(description.growth)).map(
    ([measure, limit]): Growth<unknown> => ({
      measure,
      formula: String(limit),
      atMost: (source) =>
        !isName(limit)
          ? Number(limit)
          : (askDefinition(
              channel,
              programRequest('amount', { name: limit, source: ends.source.instanceOut(source) }),
            ) as number),
    }),
  );

  const written = new WeakMap<Step, string>();
  function stepFields(step: Step): string {
    const fields = written.get(step) ?? membersOf(stepOut(step));
    written.set(step, fields);
    return fields;
  }
  const solutionText = (map: SolutionMap, step: Step, solution: unknown): string =>
    JSON.stringify(ends[ENDS[map].from].solutionOut(step[ENDS[map].from], solution));
  const queue = new RequestQueue(channel);
  const solutionMap =
    (map: SolutionMap) =>
    (step: Step, given: unknown): unknown => {
      const image = queue.ask(
        { op: map, fields: stepFields(step) },
        solutionText(map, step, given),
      );
      return ends[ENDS[map].to].solutionIn(step[ENDS[map].to], image);
    };
  const maps = [description.maps].flat().map((name) => lookUp('map', MAPS, String(name)).id);

  lookUp('kind of guarantee', KINDS, String(Object(description.guarantee).kind));
  return defineReduction({
    id: String(description.id),
    source: ends.source.problem,
    target: ends.target.problem,
    guarantee: parameterOf(description.guarantee, 'guarantee') as AnyGuarantee,
    growth,
    instance: (source) =>
      ends.target.instanceIn(
        channel.ask(programRequest('instance', { source: ends.source.instanceOut(source) })),
      ),
    prefetch: (map, step, solutions) =>
      queue.expect(
        { op: map, fields: stepFields(step) },
        solutions.map((solution) => solutionText(map, step, solution)),
      ),
    ...Object.fromEntries(maps.map((map) => [map, solutionMap(map)])),
  });
}

/** The reduction that the program describes, whose maps are requests to it. */
export function programReduction(channel: Channel, registry: Registry): AnyReduction {
  const description = descriptionFrom(channel);
  return withContext('the program\'s answer to "describe"', () =>
    reductionOf(channel, description, registry),
  );
}
