import { isEqual, uniq } from 'es-toolkit';
import { range } from '../core/lists.ts';
import type { Random } from '../core/random.ts';

function word(index: number): string {
  return (
    (index < 26 ? '' : word(Math.floor(index / 26) - 1)) + String.fromCodePoint(0x61 + (index % 26))
  );
}

/** a, b, …, z, aa, ab, …: ids that cannot be mistaken for values or positions. */
export function letters(count: number): string[] {
  return range(0, count - 1).map(word);
}

/** What reductions call the things that they add, and what objects have anyway. */
const INVENTED =
  'pad pad0 pad1 pad2 pad3 padding filler1 dummy new s t v0 v1 x1 c1 end anchor slot:1 null constructor __proto__'.split(
    ' ',
  );

/** What reductions make of a name, or of two. */
function derived(one: string, other: string): string[] {
  const joined = ['+', ',', ':', '-', '', ' '].map((mark) => `${one}${mark}${other}`);
  return [
    ...joined,
    ...["'", '1', '_1', '.1', '_in', '_out', '\\'].map((end) => `${one}${end}`),
    `x:${one}`,
    `ad:${one}`,
  ];
}

const STYLES: readonly ((count: number, random: Random) => string[])[] = [
  (count) => letters(count),
  (count) => range(0, count - 1).map(String),
  (count) => range(8, count + 7).map(String),
  (count) => range(1, count).flatMap((number) => [`${number}`, `0${number}`, `${number}.0`]),
  (count) => letters(count).flatMap((id) => [id, id.toUpperCase()]),
  (_count, random) => random.shuffled(INVENTED),
  (count, random) =>
    random
      .shuffled(range(1, count + 1))
      .map((number) => `${random.pick(['pad', 'pad', 'filler', 'v'])}${number}`),
  (_count, random) => ['a', 'b', ...random.shuffled([...derived('a', 'b'), ...derived('b', 'a')])],
];

/** Distinct ids in no order: numbers, twins but for case, or names that a reduction might invent. */
export function awkwardIds(count: number, random: Random): string[] {
  const ids = uniq([...random.pick(STYLES)(count, random), ...letters(count)]);
  return random.shuffled(ids.slice(0, count));
}

/** Plain ids in the place of these, unless they are plain already. For shrinking. */
export function plainerIds(ids: readonly string[]): string[][] {
  const plain = letters(ids.length);
  return isEqual(ids, plain) ? [] : [plain];
}
