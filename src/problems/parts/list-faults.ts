import { firstRepeat, SHORT_LIST } from '../../core/lists.ts';

// Why a solution is not the kind of list that its problem asks for. Each gives nothing when it is.

/** `noun` reads after "is no": "vertex of the graph". */
export function entryFault(
  list: readonly number[],
  isItem: (entry: number) => boolean,
  noun: string,
): string | undefined {
  if (!Array.isArray(list)) return 'it is no list';
  const stranger = list.findIndex((entry) => !isItem(entry));
  return stranger < 0 ? undefined : `position ${stranger + 1} holds no ${noun}`;
}

export function subsetFault(
  list: readonly number[],
  isItem: (entry: number) => boolean,
  noun: string,
): string | undefined {
  const fault = entryFault(list, isItem, noun);
  const isPlain = (entry: number, position: number): boolean => list.indexOf(entry) === position;
  if (fault !== undefined || (list.length <= SHORT_LIST && list.every(isPlain))) return fault;
  const [first, second] = firstRepeat(list) ?? [];
  if (first === undefined || second === undefined) return undefined;
  return `${list[first]} is repeated, at positions ${first + 1} and ${second + 1}; list it once`;
}

export function isBelow(count: number): (entry: number) => boolean {
  return (entry) => Number.isInteger(entry) && entry >= 0 && entry < count;
}

/** For a choice among some items, by their indices. */
export function selectionFault(
  list: readonly number[],
  items: readonly unknown[],
  item: string,
): string | undefined {
  return subsetFault(list, isBelow(items.length), `index of ${item}, counted from 0`);
}

/** For a list that says something of each of `count` things. */
export function lengthFault(
  list: readonly unknown[],
  count: number,
  things: string,
): string | undefined {
  return list.length === count
    ? undefined
    : `its length is ${list.length}; give one entry for each of the ${count} ${things}`;
}
