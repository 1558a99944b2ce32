import type { Condition } from '../src/core/condition.ts';
import { defineReduction } from '../src/core/define-reduction.ts';
import { type Exact, exact, ONE, ZERO } from '../src/core/exact.ts';
import { at, indices, range, repeat } from '../src/core/lists.ts';
import type { Reduction } from '../src/core/reduction.ts';
import {
  type Allocation,
  type Occupant,
  type SlotAdAuction,
  unitAd,
} from '../src/problems/auction/model.ts';
import { slotAd } from '../src/problems/auction/problems.ts';
import { matching } from '../src/problems/sets/matching.ts';
import type { Selection } from '../src/problems/sets/selection.ts';
import { elementsOf, SIDES, type TripleSystem } from '../src/problems/sets/triple-system.ts';
import { slotAdWindowOne } from './parts/slot-ad-class.ts';

const equalSides: Condition<TripleSystem> = {
  name: 'sides of one size q',
  miss: ({ x, y, z }) =>
    x.length === y.length && y.length === z.length
      ? undefined
      : `x, y and z have ${x.length}, ${y.length} and ${z.length} elements`,
};

/** q, the size of a perfect matching. */
export function sideSize(system: TripleSystem): number {
  return system.x.length;
}

/** 3q + 1: every ad of value 1 earns in full. */
export function fullWelfare(system: TripleSystem): Exact {
  return exact(3 * sideSize(system) + 1);
}

/** Slot 1 stands alone, and then each triple has a block of four. */
function blockStart(triple: number): number {
  return 1 + 4 * triple;
}

/**
 * An ad below slot 1 earns only under an element that stands in its own place in a block. For all
 * to earn, each z must be in place under its y, and each y under its x.
 */
export const matchingToSlotAd: Reduction<TripleSystem, Selection, SlotAdAuction, Allocation> =
  defineReduction({
    id: 'matching-to-slot-ad',
    reference: 'against Theorem 1',
    source: matching,
    target: slotAd,
    sourceClass: [equalSides],
    targetClass: [slotAdWindowOne(false)],
    growth: [
      { measure: 'ads', formula: '4q + 1', atMost: (system) => 4 * sideSize(system) + 1 },
      {
        measure: 'slots',
        formula: '4·triples + 1',
        atMost: ({ triples }) => 4 * triples.length + 1,
      },
      {
        measure: 'gammaEntries',
        formula: '3·triples',
        atMost: ({ triples }) => 3 * triples.length,
      },
    ],
    guarantee: {
      forward: { formula: 'SW ≥ 3·triples + 1', bound: () => ({ slope: exact(3), offset: ONE }) },
      back: {
        formula: 'triples ≥ max(0, q − 2(3q + 1 − SW))',
        bound: ({ source }) => ({
          slope: exact(2),
          offset: exact(sideSize(source)).sub(fullWelfare(source).mul(exact(2))),
          floor: ZERO,
        }),
      },
    },

    instance(system) {
      // In the order of `elementsOf`, so that an element's number is its ad's.
      const elements = SIDES.flatMap((side) =>
        system[side].map((id) => ({
          ...unitAd(`${side}:${id}`),
          value: side === 'x' ? ZERO : ONE,
        })),
      );
      const fillers = range(1, sideSize(system) + 1).map((number) => unitAd(`filler${number}`));
      const blocks = system.triples.flatMap((triple) => [
        ...elementsOf(system, triple).map((element) => new Map([[element, ONE]])),
        new Map(),
      ]);
      const gamma = [new Map(), ...blocks];
      const rules = { model: 'fne-sa', window: 1, reset: false, gammaDefault: ZERO } as const;
      return { ...rules, slots: gamma.length, ads: [...elements, ...fillers], gamma };
    },

    forward({ source: system, target }, chosen) {
      const firstFiller = 3 * sideSize(system);
      const allocation = repeat<Occupant>(null, target.slots);
      allocation[0] = firstFiller;
      for (const [rank, triple] of chosen.entries()) {
        const block = [...elementsOf(system, at(system.triples, triple)), firstFiller + rank + 1];
        for (const [place, ad] of block.entries()) allocation[blockStart(triple) + place] = ad;
      }
      return allocation;
    },

    // No ad is shown twice, so the triples whose elements all stand in their block are disjoint.
    back: ({ source: system }, allocation) =>
      indices(system.triples).filter((triple) =>
        elementsOf(system, at(system.triples, triple)).every(
          (element, place) => allocation[blockStart(triple) + place] === element,
        ),
      ),
  });
