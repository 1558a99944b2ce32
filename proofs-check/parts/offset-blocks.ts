import { type Assertion, compare } from '../../src/core/assertion.ts';
import type { Statement } from '../../src/core/claim.ts';
import { forAll } from '../../src/core/define-claim.ts';
import type { Domain } from '../../src/core/domain.ts';
import { type Exact, max, sum, times, ZERO } from '../../src/core/exact.ts';
import { at, consecutivePairs, indices, range } from '../../src/core/lists.ts';
import { withChoice } from '../../src/generators/choice.ts';
import { wholeNumber } from '../../src/generators/parameters.ts';
import { type Block, blocksAt } from '../../src/problems/auction/algorithms/offsets.ts';
import {
  type Allocation,
  type Auction,
  adsIn,
  prominenceOf,
  reach,
  worth,
} from '../../src/problems/auction/model.ts';
import { link, welfare } from '../../src/problems/auction/welfare.ts';

// The packing problem of the block algorithms by its definition, with none of their shortcuts.

/** The last ad's Λ·q·v times the γ inside the block. */
export function weightOf(auction: Auction, { first, last }: Block, ads: readonly number[]): Exact {
  const seen = times(prominenceOf(auction, last), worth(at(auction.ads, at(ads, ads.length - 1))));
  return consecutivePairs(ads).reduce(
    (left, pair, place) => times(left, link(auction, first + place, ...pair)),
    seen,
  );
}

/** Which lists of ads may fill a block. */
export type Allowed = (ads: readonly number[]) => boolean;

const ANY: Allowed = () => true;

/** The weight of a block as the allocation fills it; 0 when it has an empty slot. */
export function weightIn(
  auction: Auction,
  block: Block,
  allocation: Allocation,
  allowed = ANY,
): Exact {
  const occupants = allocation.slice(block.first, block.last + 1);
  const ads = adsIn(occupants);
  return occupants.includes(null) || !allowed(ads) ? ZERO : weightOf(auction, block, ads);
}

export function packedWeight(
  auction: Auction,
  blocks: readonly Block[],
  allocation: Allocation,
  allowed = ANY,
): Exact {
  return sum(blocks.map((block) => weightIn(auction, block, allocation, allowed)));
}

function* orderings(ads: readonly number[], length: number): Generator<number[]> {
  if (length === 0) yield [];
  for (const top of length === 0 ? [] : ads) {
    const others = ads.filter((ad) => ad !== top);
    for (const rest of orderings(others, length - 1)) yield [top, ...rest];
  }
}

/** Every way to fill a block from these ads. */
export function fillings({ first, last }: Block, ads: readonly number[]): number[][] {
  return [...orderings(ads, last - first + 1)];
}

/** The weight of the heaviest filling of any of these blocks. */
export function heaviestOnOffer(
  auction: Auction,
  blocks: readonly Block[],
  unused: readonly number[],
  allowed = ANY,
): Exact {
  return blocks
    .flatMap((block) =>
      fillings(block, unused)
        .filter(allowed)
        .map((ads) => weightOf(auction, block, ads)),
    )
    .reduce(max, ZERO);
}

/** Each block has the heaviest filling among the ads that are not above it. */
export function fillsEachBlock(
  auction: Auction,
  firstLength: number,
  packed: Allocation,
  allowed = ANY,
): Assertion[] {
  return blocksAt(auction, firstLength).map((block) => {
    const above = packed.slice(0, block.first);
    const unused = indices(auction.ads).filter((ad) => !above.includes(ad));
    return compare(
      `weight of the block that ends in slot ${block.last + 1}`,
      weightIn(auction, block, packed, allowed),
      '=',
      'its heaviest filling',
      heaviestOnOffer(auction, [block], unused, allowed),
    );
  });
}

/** W*, by trying every packing of these ads. */
export function heaviestPacking(
  auction: Auction,
  blocks: readonly Block[],
  unused: readonly number[],
  allowed = ANY,
): Exact {
  const [block, ...lower] = blocks;
  if (block === undefined) return ZERO;
  return fillings(block, unused)
    .filter(allowed)
    .map((ads) => {
      const others = unused.filter((ad) => !ads.includes(ad));
      return weightOf(auction, block, ads).add(heaviestPacking(auction, lower, others, allowed));
    })
    .reduce(max, heaviestPacking(auction, lower, unused, allowed));
}

/** Each case with each offset. */
export function withOffset<C extends { instance: Auction }>(
  domain: Domain<C>,
): Domain<C & { firstLength: number }> {
  const lengths = ({ instance }: C): [number, number] => [1, reach(instance) + 1];
  return withChoice(
    domain,
    'firstLength',
    wholeNumber('firstBlock', 'a first block of 1 to c + 1 slots', lengths),
  );
}

/** The first step of each proof about blocks. */
export function offsetsAddUp(
  cases: Domain<{ instance: Auction; solution: Allocation }>,
): Statement {
  return forAll({
    id: 'offsets',
    role: 'new',
    text: 'The W of any allocation add up to its welfare over the c + 1 offsets. So one offset holds 1/(c + 1) of the optimum, and every packing has SW ≥ W.',
    cases,
    check({ instance, solution }) {
      const weights = range(1, reach(instance) + 1).map((firstLength) =>
        packedWeight(instance, blocksAt(instance, firstLength), solution),
      );
      return compare(
        'Σ W over the offsets',
        sum(weights),
        '=',
        'SW(θ)',
        welfare(instance, solution),
      );
    },
  });
}
