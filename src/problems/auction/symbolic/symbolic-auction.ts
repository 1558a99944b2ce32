import { type Exact, exact, isZero, ONE, ZERO } from '../../../core/exact.ts';
import { at, consecutivePairs, indices, range } from '../../../core/lists.ts';
import { letters } from '../../../generators/ids.ts';
import { atLeast, productOf, sumOf, type Term } from '../../../solvers/smt/terms.ts';
import { orderedPairs } from '../../graph/generators/graph-families.ts';
import { gammaTable, type Rules } from '../generators/auction-grid.ts';
import type { AdAdAuction, Allocation } from '../model.ts';
import { slotWelfare } from '../welfare.ts';

export interface Shape extends Rules {
  readonly ads: number;
  readonly slots: number;
  /** γ for each ordered pair. Without it, every γ is a variable. */
  readonly gammas?: readonly Exact[];
}

function firstPrimes(count: number): bigint[] {
  const primes: bigint[] = [];
  for (let candidate = 2n; primes.length < count; candidate++) {
    if (primes.every((prime) => candidate % prime !== 0n)) primes.push(candidate);
  }
  return primes;
}

/**
 * All auctions of one shape. A slot's welfare is a product of inputs, so with a different prime for
 * each variable the exact code computes it, and its factors spell the monomial. Welfare thus keeps
 * its one definition. The primes for w fall, so code that ranks ads sees them in order.
 */
export class SymbolicAuction {
  readonly worths: readonly Term[];
  readonly gammas: readonly Term[];
  /** Λ below slot 1. */
  readonly prominences: readonly Term[];
  readonly variables: readonly Term[];
  /** The auction with primes for numbers. It is no valid instance, and only products read back. */
  readonly coded: AdAdAuction;
  private readonly primes: readonly bigint[];

  constructor(readonly shape: Shape) {
    this.worths = range(1, shape.ads).map((ad) => `w${ad}`);
    this.gammas = shape.gammas ? [] : orderedPairs(shape.ads).map((pair) => `g${pair.join('_')}`);
    this.prominences = range(2, shape.slots).map((slot) => `L${slot}`);
    this.variables = [...this.worths, ...this.gammas, ...this.prominences];
    this.primes = firstPrimes(this.variables.length).reverse();
    this.coded = this.at((variable) => exact(at(this.primes, this.variables.indexOf(variable))));
  }

  /** w ≥ 0, γ in [0, 1], and Λ falling from 1. */
  constraints(): Term[] {
    return [
      ...this.variables.map((variable) => atLeast(variable, '0.0')),
      ...this.gammas.map((gamma) => atLeast('1.0', gamma)),
      ...consecutivePairs(['1.0', ...this.prominences]).map(([upper, lower]) =>
        atLeast(upper, lower),
      ),
    ];
  }

  at(numberFor: (variable: Term) => Exact): AdAdAuction {
    const { ads, slots, window, reset, gammas = this.gammas.map(numberFor) } = this.shape;
    const ids = letters(ads);
    return {
      model: 'fne-aa',
      slots,
      window,
      reset,
      ads: indices(ids).map((ad) => ({
        id: at(ids, ad),
        quality: ONE,
        value: numberFor(at(this.worths, ad)),
      })),
      prominence: [ONE, ...this.prominences.map(numberFor)],
      gamma: gammaTable(ads, orderedPairs(ads), gammas),
      gammaDefault: ZERO,
    };
  }

  /** The monomial that a product of coded numbers stands for. */
  term(product: Exact): Term {
    if (isZero(product)) return '0.0';
    const factors: Term[] = [];
    let rest = product.n;
    for (const [index, prime] of this.primes.entries()) {
      for (; rest % prime === 0n; rest /= prime) factors.push(at(this.variables, index));
    }
    if (rest !== 1n || product.d !== 1n) throw new Error('this number is no product of variables');
    return productOf(factors);
  }

  /** SW, in `coded` or in an auction that was made from it. */
  welfare(allocation: Allocation, auction = this.coded): Term {
    const earned = slotWelfare(auction, allocation).filter((share) => !isZero(share));
    return sumOf(earned.map((share) => this.term(share)).sort());
  }
}
