import { at, consecutivePairs, tuples } from '../../core/lists.ts';
import type { Code } from '../sat/trail.ts';
import type { Clauses } from './clauses.ts';
import type { WeightedLiteral } from './weighted-sum.ts';

// A weighted sum in binary. It propagates poorly, but its size is linear in the digits of the weights.

/** Gives the sum bit and the carry. */
function fullAdder(clauses: Clauses, [a, b, c]: readonly [Code, Code, Code]): [Code, Code] {
  const [sum, carry] = [clauses.fresh(), clauses.fresh()];
  for (const [x, y, z] of tuples([0, 1], 3) as Iterable<[number, number, number]>) {
    clauses.require([a ^ x, b ^ y, c ^ z, sum ^ x ^ y ^ z ^ 1]);
  }
  for (const [one, other] of consecutivePairs([a, b, c, a])) {
    clauses.require([one ^ 1, other ^ 1, carry]);
    clauses.require([one, other, carry ^ 1]);
  }
  return [sum, carry];
}

/** The bits of the sum, the lowest first. */
export function sumInBinary(clauses: Clauses, terms: readonly WeightedLiteral[]): Code[] {
  const columns: Code[][] = [];
  function put(place: number, code: Code): void {
    while (columns.length <= place) columns.push([]);
    at(columns, place).push(code);
  }
  for (const { weight, code } of terms) {
    for (const [place, digit] of [...weight.toString(2)].reverse().entries()) {
      if (digit === '1') put(place, code);
    }
  }
  const bits: Code[] = [];
  for (const [place, column] of columns.entries()) {
    for (let next = 0; next + 1 < column.length; next += 3) {
      if (next + 2 === column.length) column.push(clauses.false);
      const [sum, carry] = fullAdder(clauses, column.slice(next, next + 3) as [Code, Code, Code]);
      column.push(sum);
      put(place + 1, carry);
    }
    bits.push(column.at(-1) ?? clauses.false);
  }
  return bits;
}

function hasBit(number: bigint, place: number): boolean {
  return ((number >> BigInt(place)) & 1n) === 1n;
}

/** A literal that forces the bits to be at most `bound`, which has no more bits than they. */
export function bitsAtMost(clauses: Clauses, bits: readonly Code[], bound: bigint): Code {
  return bits.reduce((lower, bit, place) => {
    const upToHere = clauses.fresh();
    const needs = hasBit(bound, place) ? [[bit ^ 1, lower]] : [[bit ^ 1], [lower]];
    for (const clause of needs) clauses.require([upToHere ^ 1, ...clause]);
    return upToHere;
  }, clauses.true);
}

/** The same, for equality. */
export function bitsEqual(clauses: Clauses, bits: readonly Code[], total: bigint): Code {
  const isEqual = clauses.fresh();
  for (const [place, bit] of bits.entries()) {
    clauses.require([isEqual ^ 1, hasBit(total, place) ? bit : bit ^ 1]);
  }
  return isEqual;
}
