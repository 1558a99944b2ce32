import { expect, test } from 'vitest';
import type { Posed } from '../../src/core/problem.ts';
import { solutionFromBytes } from '../built-in.ts';
import { auction, hcp, read, refusalOf } from './helpers.ts';

const ads = read(auction({ ads: [{ id: '2' }, { id: '1' }, { id: 'citroën' }, { id: 'null' }] }));
const tours = read(hcp('1 2\n-1', 'EDGE_LIST', 3));
const paths = read(hcp('1 2\n-1', 'EDGE_LIST', 3), { as: 'longest-path' });

const solution = (text: string, posed: Posed) => solutionFromBytes(Buffer.from(text), posed);
const tour = (data: string): string => `TYPE : TOUR\nDIMENSION : 3\nTOUR_SECTION\n${data}`;

test.each([
  ['[]', ads, [null, null, null]],
  ['[null, "null"]', ads, [null, 3, null]],
  ['{"value": "3", "solution": [1, "2"]}', ads, [1, 0, null]],
  ['["citroe\u0308n"]', ads, [2, null, null]],
  ['TOUR_SECTION\n1 2 -1', ads, [1, 0, null]],
  [tour('3 1\n2\n-1\n-1\nEOF\n'), tours, [2, 0, 1]],
  [tour('3\n1\n2\n'), tours, [2, 0, 1]],
  ['[2, 1]', paths, [1, 0]],
])('%j is read', (text, posed, expected) => {
  expect(solution(text, posed)).toEqual(expected);
});

test.each<[string, Posed, RegExp]>([
  ['["1", "z"]', ads, /^solution\[1]: unknown ad "z"/],
  ['["1", "1"]', ads, /ad "1" is repeated, in slots 1 and 2/],
  ['[null, null, null, "1"]', ads, /4 entries for 3 slots/],
  ['{"value": 1}', ads, /^solution: it is missing/],
  ['["1",', ads, /cut off/],
  ['1 2 3', tours, /^line 1: .* a JSON list/],
  ['[1, null, 2]', tours, /^solution\[1]: found null/],
  ['[1, 2]', tours, /misses "3"/],
  ['[1, 3]', paths, /no arc leads from "1"/],
  [tour('1 2\n'), paths, /^line 4: .* after 2 stops, but DIMENSION is 3/],
  ['TOUR_SECTION\n1\n', paths, /^line 2: .* cut off/],
  [tour('0 1 2 -1'), tours, /^line 4: unknown vertex "0"/],
  [tour('1 2 3 -1\n3 2 1 -1'), tours, /^line 5: a second tour/],
  [hcp('1 2\n-1'), tours, /TYPE "HCP" is no solution/],
])('%j is refused', (text, posed, message) => {
  expect(refusalOf(() => solution(text, posed))).toMatch(message);
});
