import { cloneDeep } from 'es-toolkit';
import fc from 'fast-check';
import { ofInstance, type Statement, type Sweep } from './claim.ts';
import { type Condition, firstViolation } from './condition.ts';
import { type Domain, type Instances, isDomain, kindOf } from './domain.ts';
import { InputError, messageOf, withContext } from './errors.ts';
import { refuseUnknownFields, requireFields } from './fields.ts';
import { range } from './lists.ts';
import { instanceFromPart, instancePart, type Written } from './notation.ts';
import type { Problem } from './problem.ts';

export interface InstanceCase {
  readonly instance: unknown;
  /** What fast-check needs to shrink it. */
  readonly drawn?: fc.Value<unknown>;
  readonly shrinkSteps?: number;
}

/** Ends a `smaller` that goes round in a circle. */
const MAX_SHRINK_STEPS = 1000;

function refuseBadInstances(instances: Instances<unknown>): void {
  refuseUnknownFields(instances, ['name', 'all', 'upTo', 'random', 'smaller']);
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

  generate(random: fc.Random): fc.Value<InstanceCase> {
    const drawn = this.instances.generate(random, undefined);
    return new fc.Value({ instance: drawn.value, drawn }, undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is InstanceCase {
    return false;
  }

  shrink(): fc.Stream<fc.Value<InstanceCase>> {
    return fc.Stream.nil();
  }
}

/** The cases of some instances. `partName` is what a counterexample calls one. */
export function instanceDomain(
  instances: Instances<unknown>,
  notation: Written,
  partName: string,
): Domain<InstanceCase> {
  refuseBadInstances(instances);
  const { name = 'instances', upTo = 0, random } = instances;

  // Instances are copied, as a generator may go on to change what it has just yielded.
  function* listed(most: number): Generator<InstanceCase> {
    for (const size of range(0, most)) {
      try {
        for (const instance of instances.all?.(size) ?? []) yield { instance: cloneDeep(instance) };
      } catch (error) {
        throw new InputError(`the ${name} of size ${size} cannot be listed: ${messageOf(error)}`);
      }
    }
  }

  return {
    engines: [
      ...(instances.all ? ['exhaustive' as const] : []),
      ...(random ? ['random' as const] : []),
    ],
    exhaustive(depth) {
      const size = upTo + depth;
      return {
        scope: { text: `all ${name} of size ≤ ${size}`, size, symbol: 'size' },
        cases: listed(size),
      };
    },
    random() {
      if (random === undefined) throw new Error(`there are no random ${name}`);
      return { scope: { text: `random ${name}`, noun: name }, cases: new Remembering(random) };
    },
    smaller({ instance, drawn, shrinkSteps = 0 }) {
      if (shrinkSteps >= MAX_SHRINK_STEPS) return [];
      if (instances.smaller) {
        const next = (each: unknown): InstanceCase => ({
          instance: cloneDeep(each),
          shrinkSteps: shrinkSteps + 1,
        });
        return Array.from(instances.smaller(cloneDeep(instance)), next);
      }
      if (random === undefined || drawn === undefined) return [];
      return random
        .shrink(drawn.value_, drawn.context)
        .map((each) => ({ instance: each.value, drawn: each }));
    },
    parts: ({ instance }) => [instancePart(notation, instance, partName)],
    restore: (json) => ({ instance: instanceFromPart({ ...notation, instances }, json) }),
  };
}

/** For one random case. A class that no draw meets then ends in "unknown", not in a hang. */
const MAX_DRAWS = 100;

/** Draws again when a random instance is one that is not taken. */
function biasedToward(
  domain: Domain<InstanceCase>,
  conditions: readonly Condition<InstanceCase>[],
): Domain<InstanceCase>['random'] {
  return (depth) => {
    const { scope, cases } = domain.random(depth);
    let rejected = 0;
    const taken = cases.filter((testCase) => {
      rejected = firstViolation(conditions, testCase) ? (rejected + 1) % MAX_DRAWS : 0;
      return rejected === 0;
    });
    return { scope, cases: taken };
  };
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
    domain: { ...domain, problem, random: biasedToward(domain, hypotheses) },
    hypotheses,
    // Instances of its own may be a narrower class, which an arbitrary graph would leave.
    sweep: graphSweep(own === undefined ? problem : (kindOf(own)?.files ?? {}), reading),
  };
}
