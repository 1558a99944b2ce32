import fc from 'fast-check';
import { at, indices, range } from '../../../core/lists.ts';
import { seededRandom } from '../../../core/random.ts';
import type { Choice } from '../../../generators/choice.ts';
import { allocationToJson, describeAllocation } from '../files/describe.ts';
import type { Allocation, Auction, Occupant } from '../model.ts';

const MAX_EXCHANGES = 3;

/** Puts an occupant in a slot. If it was shown, the one that it ousts takes its place. */
function exchanged(allocation: Allocation, slot: number, occupant: Occupant): Allocation {
  const from = occupant === null ? -1 : allocation.indexOf(occupant);
  const vacated = from < 0 ? allocation : allocation.with(from, at(allocation, slot));
  return vacated.with(slot, occupant);
}

/** Allocations close to a good one, where a bound that is empty for poor ones says something. */
export function nearAllocation<C extends { step: { target: Auction } }>(
  good: (given: C) => Allocation,
): Choice<C, Allocation> {
  const occupants = ({ step }: C): Occupant[] => [...indices(step.target.ads), null];
  return {
    scope: {
      exhaustive: 'a good allocation after each single exchange',
      random: `a good allocation after up to ${MAX_EXCHANGES} exchanges`,
    },
    *all(given) {
      const start = good(given);
      for (const slot of indices(start)) {
        for (const occupant of occupants(given)) yield exchanged(start, slot, occupant);
      }
    },
    random: (given) =>
      fc.integer().map((seed) => {
        const random = seededRandom(seed);
        return range(1, random.integer(1, MAX_EXCHANGES)).reduce(
          (allocation) =>
            exchanged(allocation, random.pick(indices(allocation)), random.pick(occupants(given))),
          good(given),
        );
      }),
    smaller: () => [],
    carried: () => [],
    parts(allocation, { step: { target } }) {
      const json = allocationToJson(target, allocation);
      return [{ name: 'targetSolution', text: describeAllocation(target, allocation), json }];
    },
  };
}
