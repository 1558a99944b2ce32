import { memoize } from 'es-toolkit';
import fc from 'fast-check';
import { ofInstance, type Statement, type Sweep } from './claim.ts';
import type { Condition } from './condition.ts';
import { copyOf } from './copy.ts';
import {
  type Domain,
  type Instances,
  type InstancesOfAnySize,
  isDomain,
  kindOf,
  LARGE_SIZE,
  type LargeCases,
} from './domain.ts';
import { InputError, messageOf, withContext } from './errors.ts';
import { refuseUnknownFields, requireFields, wholeField } from './fields.ts';
import { keyOf } from './key.ts';
import { range } from './lists.ts';
import { instanceFromPart, instancePart, type Written } from './notation.ts';
import type { Problem } from './problem.ts';

export interface InstanceCase {
  readonly instance: unknown;
  /** What fast-check needs to shrink it. */
  readonly drawn?: fc.Value<unknown>;
  readonly shrinkSteps?: number;
  /** That which its generator was asked for. */
  readonly size?: number;
}

function* iterated<T>(items: Iterable<T>): Generator<T> {
  yield* items;
}

/** Ends a `smaller` that goes round in a circle. */
const MAX_SHRINK_STEPS = 1000;

function refuseBadInstances(instances: Instances<unknown>): void {
  refuseUnknownFields(instances, [
    'name',
    'all',
    'upTo',
    'random',
    'smaller',
    'large',
    'largeUpTo',
  ]);
  if (instances.random === undefined && instances.all === undefined) {
    throw new InputError('there are none; give all with upTo, or random, or both');
  }
  if (instances.all !== undefined) requireFields(instances, ['upTo']);
}

/** Keeps what each draw would need for shrinking, which a plain `map` throws away. */
class Remembering extends fc.Arbitrary<InstanceCase> {
  constructor(private readonly instances: fc.Arbitrary<unknown>) {
    super();
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<InstanceCase> {
    const drawn = this.instances.generate(random, bias);
    return new fc.Value({ instance: drawn.value, drawn }, undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is InstanceCase {
    return false;
  }

  shrink(): fc.Stream<fc.Value<InstanceCase>> {
    return fc.Stream.nil();
  }
}

/** Of a listing that is longer, only so many are told from random cases. */
const MAX_REMEMBERED = 50_000;

/** Adds what lets the random engine pass over the instances that the exhaustive one has. */
export function withListingLookup<C extends { readonly instance: unknown }>(
  domain: Domain<C>,
): Domain<C> {
  const { identity = ({ instance }: C): unknown => instance } = domain;
  const listed = memoize((depth: number) => {
    const keys = new Set<string | undefined>();
    let count = 0;
    for (const testCase of domain.exhaustive(depth).cases) {
      if (++count > MAX_REMEMBERED) break;
      keys.add(keyOf(identity(testCase)));
    }
    keys.delete(undefined);
    return keys;
  });
  return { ...domain, lists: (testCase, depth) => listed(depth).has(keyOf(identity(testCase))) };
}

function largeCases(instances: InstancesOfAnySize<unknown>): LargeCases<InstanceCase> | undefined {
  const supplier = instances.large ? instances : kindOf({ random: instances.random })?.large;
  const { name = 'instances', large, largeUpTo = LARGE_SIZE } = supplier ?? {};
  const size = instances.largeUpTo ?? largeUpTo;
  if (large === undefined || wholeField(0)(size, 'largeUpTo') === 0) return undefined;
  return {
    scope: { text: `large ${name}, up to size ${size}`, size, symbol: 'size' },
    draw: (asked, random) => ({ instance: copyOf(large(asked, random)), size: asked }),
  };
}

/** The cases of some instances. `partName` is what a counterexample calls one. */
export function instanceDomain(
  instances: InstancesOfAnySize<unknown>,
  notation: Written,
  partName: string,
): Domain<InstanceCase> {
  refuseBadInstances(instances);
  const { name = 'instances', upTo = 0, random } = instances;

  const identity = ({ instance }: InstanceCase): unknown =>
    notation.toJson ? notation.toJson(instance) : instance;

  // Instances are copied, as a generator may go on to change what it has just yielded.
  function* listed(most: number): Generator<InstanceCase> {
    const seen = new Set<string>();
    for (const size of range(0, most)) {
      try {
        for (const instance of instances.all?.(size) ?? []) {
          const key = seen.size < MAX_REMEMBERED ? keyOf(identity({ instance })) : undefined;
          if (key !== undefined && seen.size === seen.add(key).size) continue;
          yield { instance: copyOf(instance), size };
        }
      } catch (error) {
        throw new InputError(`the ${name} of size ${size} cannot be listed: ${messageOf(error)}`);
      }
    }
  }

  const kind = kindOf(instances);
  const examples = kindOf({ random })?.examples?.map((instance) => ({ instance }));

  return withListingLookup<InstanceCase>({
    large: largeCases(instances),
    identity,
    sizeOf: ({ instance, size }) => size ?? kind?.sizeOf(instance),
    engines: [
      ...(instances.all ? ['exhaustive' as const] : []),
      ...(random ? ['random' as const] : []),
    ],
    exhaustive(depth) {
      const size = upTo + depth;
      return {
        scope: {
          text: `all ${name} of size ≤ ${size}${kind?.listingNote?.(size) ?? ''}`,
          size,
          symbol: 'size',
        },
        cases: listed(size),
      };
    },
    random() {
      if (random === undefined) throw new Error(`there are no random ${name}`);
      return {
        scope: { text: `random ${name}`, noun: name },
        cases: new Remembering(random),
        examples,
      };
    },
    smaller({ instance, drawn, shrinkSteps = 0 }) {
      if (shrinkSteps >= MAX_SHRINK_STEPS) return [];
      if (instances.smaller) {
        return new fc.Stream(iterated(instances.smaller(copyOf(instance)))).map((each) => ({
          instance: copyOf(each),
          shrinkSteps: shrinkSteps + 1,
        }));
      }
      if (random === undefined || drawn === undefined) return [];
      return random
        .shrink(drawn.value_, drawn.context)
        .map((each) => ({ instance: each.value, drawn: each }));
    },
    parts: ({ instance }) => [instancePart(notation, instance, partName)],
    restore: (json) => ({ instance: instanceFromPart({ ...notation, instances }, json) }),
  });
}

export function graphSweep(
  { fromGraph }: Pick<Problem, 'fromGraph'>,
  reading: string,
): Sweep<InstanceCase> | undefined {
  return fromGraph && { reading, caseFor: (graph) => ({ instance: fromGraph(graph, []) }) };
}

/** What a reduction or an algorithm is checked on: its `own` instances, or else the problem's. */
export function casesOf(
  problem: Problem,
  instanceClass: readonly Condition<unknown>[],
  own?: Instances<unknown>,
): Required<Pick<Statement<InstanceCase>, 'domain' | 'hypotheses'>> &
  Pick<Statement<InstanceCase>, 'sweep'> {
  const instances = own ?? problem.instances;
  if (instances === undefined) {
    throw new InputError(
      `${problem.id} has no instances to check on; give "instances" here or to the problem`,
    );
  }
  const domain: Domain<InstanceCase> = isDomain(instances)
    ? {
        ...instances,
        parts: ({ instance }) => [instancePart(problem, instance)],
        restore: (json) => ({ instance: instanceFromPart(problem, json) }),
      }
    : withContext('instances', () =>
        instanceDomain(instances as Instances<unknown>, problem, 'instance'),
      );
  const reading = `an instance of ${problem.id}`;
  const valid = { name: reading, miss: (instance: unknown) => problem.invalidity(instance) };
  const hypotheses = ofInstance(valid, ...instanceClass);
  return {
    domain: { ...domain, problem, redraws: true },
    hypotheses,
    // Instances of its own may be a narrower class, which an arbitrary graph would leave.
    sweep: graphSweep(own === undefined ? problem : (kindOf(own)?.files ?? {}), reading),
  };
}

/** Each instance that passes the test, as a case. Lazy, as shrinking takes the first that will do. */
export function* instanceCases<I>(
  instances: Iterable<I>,
  test: (instance: I) => boolean = () => true,
): Generator<{ instance: I }> {
  for (const instance of instances) if (test(instance)) yield { instance };
}
