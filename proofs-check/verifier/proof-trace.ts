import Fraction from 'fraction.js';

export type Relation = '<' | '≤' | '=' | '≥' | '>';

/** The certificate does not show what it says. */
export class Unsound extends Error {}

export interface Failure {
  readonly left: string;
  readonly relation: Relation;
  readonly right: string;
}

export const ZERO = new Fraction(0);
export const ONE = new Fraction(1);

export function show(value: Fraction): string {
  return value.toFraction();
}

export function total(values: readonly Fraction[]): Fraction {
  return values.reduce((sum, value) => sum.add(value), ZERO);
}

export function product(values: readonly Fraction[]): Fraction {
  return values.reduce((result, value) => result.mul(value), ONE);
}

export function greatest(values: readonly Fraction[]): Fraction {
  return values.reduce((most, value) => (value.gt(most) ? value : most));
}

export function need(isTrue: boolean, what: string): asserts isTrue {
  if (!isTrue) throw new Unsound(`it needs ${what}`);
}

export function fraction(value: unknown, name: string): Fraction {
  const [, top, bottom = '1'] = /^(\d{1,200})(?:\/([1-9]\d{0,199}))?$/.exec(String(value)) ?? [];
  need(top !== undefined, `${name} to be a fraction such as "3/4"`);
  return new Fraction(BigInt(top), BigInt(bottom));
}

export function list(value: unknown, name: string): unknown[] {
  need(Array.isArray(value), `${name} to be a list`);
  return value;
}

/** With `fields`, it may have no others: one that is ignored would mislead the reader. */
export function record(
  value: unknown,
  name: string,
  fields?: readonly string[],
): Record<string, unknown> {
  need(typeof value === 'object' && value !== null, `${name} to be an object`);
  const stranger = fields && Object.keys(value).find((field) => !fields.includes(field));
  need(stranger === undefined, `${name} to have no field ${JSON.stringify(stranger)}`);
  return value as Record<string, unknown>;
}

const MEANING: Record<Relation, string> = { '<': '<', '≤': '<=', '=': '=', '≥': '=>', '>': '>' };

/** The trace of paper on which a rule works: what it read, what it wrote and what failed. */
export class ProofTrace {
  readonly lines: string[] = [];
  readonly failures: Failure[] = [];
  /** What a rule had to suppose, as the certificate does not say it. */
  readonly supposed: string[] = [];
  readonly read: Record<string, unknown> = {};

  constructor(private readonly given: Record<string, unknown>) {}

  has(name: string): boolean {
    return Object.hasOwn(this.given, name);
  }

  take(name: string): unknown {
    need(this.has(name), `the part ${name}`);
    this.read[name] = this.given[name];
    return this.given[name];
  }

  number(name: string): Fraction {
    return this.note(name, fraction(this.take(name), name));
  }

  write(line: string): void {
    this.lines.push(line);
  }

  note(name: string, value: Fraction): Fraction {
    this.write(`${name} = ${show(value)}`);
    return value;
  }

  /** A hypothesis of the statement. */
  check(isTrue: boolean, what: string): void {
    need(isTrue, what);
    this.write(`✓ ${what}`);
  }

  /** What the statement asserts, in words and in numbers. */
  asserts(words: string, left: Fraction, relation: Relation, right: Fraction): void {
    const actual = ['<', '=', '>'][left.compare(right) + 1] ?? '';
    if (MEANING[relation].includes(actual)) return;
    this.failures.push({ left: show(left), relation, right: show(right) });
    this.write(`✗ ${words}, but ${show(left)} ${actual} ${show(right)}`);
  }
}

/** Works through one statement on one case. */
export type Rule = (trace: ProofTrace) => void;
