import { InputError, messageOf, Undecided, withContext } from './errors.ts';
import { requireFields } from './fields.ts';
import type { Options } from './options.ts';

/**
 * A named property: a class of instances, or a hypothesis. Definitions turn each `Requirement`
 * into one.
 *
 * @example
 * const reason = auctionClasses.binary.miss(auction);
 */
export interface Condition<T> {
  /** Reads after "needs": "reset", "every γ in {0, 1}". */
  readonly name: string;
  /** How the subject misses the condition, or nothing when it meets it. A source class also gets the reduction's options. */
  miss(subject: T, options?: Options): string | undefined;
}

/** The same condition, asked of one part of a larger subject. */
export function onPart<Whole, Part>(
  part: (whole: Whole) => Part,
  inner: Condition<Part>,
): Condition<Whole> {
  return { name: inner.name, miss: (whole) => inner.miss(part(whole)) };
}

export interface Violation {
  readonly condition: string;
  readonly reason: string;
}

export function firstViolation<T>(
  conditions: readonly Condition<T>[],
  subject: T,
  options?: Options,
): Violation | undefined {
  for (const each of conditions) {
    const reason = each.miss(subject, options);
    if (reason) return { condition: each.name, reason };
  }
  return undefined;
}

/**
 * A condition as it is written in a definition.
 *
 * @example
 * const hasEdge: Requirement<Graph> = { name: 'an edge', holds: ({ edges }) => edges.length > 0 };
 */
export interface Requirement<T> {
  readonly name: string;
  /** True, or else false or a reason. */
  holds(subject: T): boolean | string;
}

/** The reason that a user's test gives. Any other answer than those allowed is taken neither for yes nor for no. */
export function violationIn(test: string, answer: unknown, otherwise: string): string | undefined {
  if (typeof answer === 'boolean') return answer ? undefined : otherwise;
  if (typeof answer === 'string' && answer !== '') return answer;
  throw new Undecided(
    `${test} returns ${String(answer) || '""'}; it must return true, false or a reason`,
  );
}

export function asCondition<T>(given: Condition<T> | Requirement<T>): Condition<T> {
  if ('miss' in given) return given;
  const { name } = given;
  return { name, miss: (subject) => violationIn(name, given.holds(subject), 'that does not hold') };
}

export type Conditions<T> = readonly (Condition<T> | Requirement<T>)[];

/** The conditions in the `field` of a definition. */
export function conditionsIn<T>(field: string, given: Conditions<T> = []): Condition<T>[] {
  if (!Array.isArray(given)) throw new InputError(`${field} is no list; put it in [ ]`);
  for (const item of given.map(Object)) {
    withContext(field, () => requireFields(item, ['name', 'miss' in item ? 'miss' : 'holds']));
  }
  return given.map(asCondition);
}

/** A file or a faulty map may offer anything, even what the problem's own test cannot read. */
export function orUnreadable(test: () => string | undefined): string | undefined {
  try {
    return test();
  } catch (error) {
    if (error instanceof Undecided) throw error;
    return `it cannot be read (${messageOf(error)})`;
  }
}
