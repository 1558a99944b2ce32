import { at } from '../../../core/lists.ts';
import type { SetSystem, WeightedSet } from '../set-system.ts';

/** Sets that share an element, so that a packing takes one of them at most. */
export interface Group<Member> {
  readonly sets: readonly Member[];
  /** It offers what the group before it does, so the two may swap their choices. */
  readonly isTwin: boolean;
}

/** `members` leaves out the elements that no other group has, as they cause no conflict. */
export interface GroupedSet extends Omit<WeightedSet, 'id'> {
  readonly set: number;
}

/** Each set of positive weight goes with its most frequent element. */
function partition({ elements, sets }: SetSystem): number[][] {
  const frequency = elements.map(() => 0);
  for (const { members } of sets) {
    for (const member of members) frequency[member] = at(frequency, member) + 1;
  }
  const parts: number[][] = elements.map(() => []);
  for (const [set, { members, weight }] of sets.entries()) {
    const key = members.reduce((most, member) =>
      at(frequency, member) >= at(frequency, most) ? member : most,
    );
    if (weight.n > 0n) at(parts, key).push(set);
  }
  return parts.filter((part) => part.length > 0);
}

function areAlike(first: readonly GroupedSet[], second: readonly GroupedSet[] = []): boolean {
  return (
    first.length === second.length &&
    first.every(({ weight, members }, position) => {
      const other = at(second, position);
      return weight.equals(other.weight) && members.join() === other.members.join();
    })
  );
}

export function groupsOf(system: SetSystem): Group<GroupedSet>[] {
  const parts = partition(system);
  const partsWith = system.elements.map(() => 0);
  for (const part of parts) {
    for (const member of new Set(part.flatMap((set) => at(system.sets, set).members))) {
      partsWith[member] = at(partsWith, member) + 1;
    }
  }
  const lists = parts.map((part) =>
    part.map((set) => {
      const { members, weight } = at(system.sets, set);
      return { set, weight, members: members.filter((member) => at(partsWith, member) > 1) };
    }),
  );
  return lists.map((sets, index) => ({ sets, isTwin: areAlike(sets, lists[index - 1]) }));
}
