// Inequalities as they stand in a paper: "0 < a ≤ 1 and 2*a*b <= a^2 + b^2".

import { RELATIONS, type Relation } from '../../core/assertion.ts';
import { InputError, quote } from '../../core/errors.ts';
import { type Exact, parseExact, ZERO } from '../../core/exact.ts';
import { repeat } from '../../core/lists.ts';

export type Expression =
  | { readonly number: Exact }
  | { readonly variable: string }
  | {
      readonly operator: '+' | '-' | '*' | '/' | 'min' | 'max';
      readonly operands: readonly [Expression, Expression];
    };

export interface Operand {
  readonly text: string;
  readonly expression: Expression;
}

export interface Inequation {
  readonly left: Operand;
  readonly relation: Relation;
  readonly right: Operand;
}

/** It holds when all inequations of at least one alternative do. */
export type Alternatives = readonly (readonly Inequation[])[];

const TOKEN = /\d+(?:\.\d+)?|[\p{L}_][\p{L}\d_₀-₉′]*|<=|>=|!=|==|\*\*|\S/gu;
const SPELLINGS = new Map(
  Object.entries({
    '<=': '≤',
    '>=': '≥',
    '!=': '≠',
    '==': '=',
    '**': '^',
    '−': '-',
    '·': '*',
    '×': '*',
  }),
);
const RESERVED = ['and', 'or', 'min', 'max', 'abs'];
const MAX_EXPONENT = 64;
const NOTHING: Expression = { number: ZERO };

export function isVariableName(name: string): boolean {
  return /^[\p{L}_][\p{L}\d_₀-₉′]*$/u.test(name) && !RESERVED.includes(name);
}

/** Recursive descent, with the usual precedence: −a^2 is −(a^2). */
class Parser {
  private readonly tokens: readonly { readonly text: string; readonly start: number }[];
  private position = 0;

  constructor(
    private readonly source: string,
    private readonly variables: readonly string[],
  ) {
    this.tokens = Array.from(source.matchAll(TOKEN), ({ 0: text, index: start }) => ({
      text: SPELLINGS.get(text) ?? text,
      start,
    }));
  }

  whole(): Alternatives {
    const alternatives = this.separated('or', () =>
      this.separated('and', () => this.chain()).flat(),
    );
    if (this.position < this.tokens.length)
      throw this.unexpected('an operator, such as * for a product');
    return alternatives;
  }

  private separated<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.take(separator)) items.push(item());
    return items;
  }

  private chain(): Inequation[] {
    const chain: Inequation[] = [];
    let left = this.operand();
    for (let relation = this.take(...RELATIONS); relation; relation = this.take(...RELATIONS)) {
      const right = this.operand();
      chain.push({ left, relation, right });
      left = right;
    }
    if (chain.length === 0) throw this.unexpected('a relation such as <=, or * for a product');
    return chain;
  }

  private operand(): Operand {
    const start = this.tokens[this.position]?.start;
    const expression = this.sum();
    return { text: this.source.slice(start, this.tokens[this.position]?.start).trim(), expression };
  }

  private sum(): Expression {
    return this.leftToRight(['+', '-'], () => this.leftToRight(['*', '/'], () => this.signed()));
  }

  private leftToRight(
    operators: readonly ('+' | '-' | '*' | '/')[],
    next: () => Expression,
  ): Expression {
    let result = next();
    for (let operator = this.take(...operators); operator; operator = this.take(...operators)) {
      result = { operator, operands: [result, next()] };
    }
    return result;
  }

  private signed(): Expression {
    if (this.take('-')) return { operator: '-', operands: [NOTHING, this.signed()] };
    const base = this.atom();
    const exponent = this.exponent();
    if (exponent === undefined) return base;
    return repeat(base, exponent).reduce((product, factor) => ({
      operator: '*',
      operands: [product, factor],
    }));
  }

  private exponent(): number | undefined {
    const raised = this.take('²', '³');
    if (raised !== undefined) return raised === '²' ? 2 : 3;
    if (!this.take('^')) return undefined;
    const exponent = Number(this.tokens[this.position]?.text);
    if (!(Number.isInteger(exponent) && exponent >= 1 && exponent <= MAX_EXPONENT)) {
      throw this.unexpected(`a whole exponent from 1 to ${MAX_EXPONENT}`);
    }
    this.position++;
    return exponent;
  }

  private atom(): Expression {
    const name = this.take('min', 'max', 'abs');
    if (name !== undefined) return this.call(name);
    if (this.take('(')) return this.closed(this.sum());
    const variable = this.take(...this.variables);
    if (variable !== undefined) return { variable };
    const text = this.tokens[this.position]?.text ?? '';
    if (!/^\d/.test(text))
      throw this.unexpected(`a number, or one of ${this.variables.join(', ')}`);
    this.position++;
    return { number: parseExact(text) };
  }

  private call(name: 'min' | 'max' | 'abs'): Expression {
    if (!this.take('(')) throw this.unexpected('(');
    if (name !== 'abs') {
      const operands = this.closed(this.separated(',', () => this.sum()));
      return operands.reduce((one, other) => ({ operator: name, operands: [one, other] }));
    }
    const inner = this.closed(this.sum());
    return { operator: 'max', operands: [inner, { operator: '-', operands: [NOTHING, inner] }] };
  }

  private closed<T>(inside: T): T {
    if (!this.take(')')) throw this.unexpected(')');
    return inside;
  }

  private take<const T extends string>(...texts: readonly T[]): T | undefined {
    const found = texts.find((text) => text === this.tokens[this.position]?.text);
    if (found !== undefined) this.position++;
    return found;
  }

  private unexpected(wanted: string): InputError {
    const token = this.tokens[this.position];
    const found = token
      ? `found ${quote(token.text)} at character ${token.start + 1}`
      : 'it ends too early';
    return new InputError(`${quote(this.source)}: ${found}; give ${wanted}`);
  }
}

export function parseInequalities(source: string, variables: readonly string[]): Alternatives {
  return new Parser(source, variables).whole();
}
