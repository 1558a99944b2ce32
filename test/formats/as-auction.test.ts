import { expect, test } from 'vitest';
import { exact } from '../../src/core/exact.ts';
import { instanceToJson } from '../../src/core/notation.ts';
import { decode } from '../../src/formats/decode.ts';
import { readAds } from '../../src/problems/auction/files/ads.ts';
import { read, refusal, refusalOf } from './helpers.ts';

const adsIn = (table: string, notes = []) => readAds(decode(Buffer.from(table)), notes);
const ads = adsIn('Prices\nValue;ID;Quality\n4;b;0,5\n1,5;a;1\n1;007;1\n');

test('weights become γ between the ads of the table, in its order', () => {
  const options = { adsProminence: [exact(1), exact(1, 2)], adsWindow: 'K', adsReset: true };
  const file = read('from,to,weight,type\na,b,0.1,undirected\nb,b,1,\n', options, { ads });
  expect(instanceToJson(file)).toEqual({
    version: 1,
    problem: 'fne-aa',
    slots: 2,
    window: 'K',
    reset: true,
    ads: [{ id: 'b', quality: '1/2', value: '4' }, { id: 'a', value: '3/2' }, { id: '007' }],
    prominence: ['1', '1/2'],
    gamma: [
      ['b', 'a', '1/10'],
      ['a', 'b', '1/10'],
    ],
    gammaDefault: '0',
  });
  expect(file.notes.join()).toMatch(/no vertex, such as "007"/);
});

test('the defaults are stated', () => {
  const file = read('a b\nb 007\n', {}, { ads });
  expect(instanceToJson(file).gamma).toEqual([
    ['b', '007', '1'],
    ['a', 'b', '1'],
  ]);
  expect(file.notes.join()).toMatch(/every arc has the weight 1.*K = 3, window 1, no reset/);
});

test.each([
  ['a b 1\nb a 1.5\n', /^line 2: the weight "1.5" is outside 0 to 1/],
  ['a b 1\nb a -0.5\n', /^line 2: the weight "-0.5" is outside 0 to 1/],
  ['a b 1\na b 0.5\n', /from "a" to "b" has the weights 1 and 1\/2/],
  ['a b 1\nb 7 1\n', /unknown ad "7"; add a row/],
])('the graph %j is refused', (text, message) => {
  expect(refusal(text, {}, { ads })).toMatch(message);
});

test('a column that is not read is named', () => {
  const notes = [];
  expect(adsIn('id,vaule\na,3\n', notes)[0].value).toEqual(exact(1));
  expect(notes.join()).toMatch(/not "vaule"/);
});

test.each([
  ['name,value\na,1\n', /no column "id"/],
  ['id\n', /lists no ad/],
  ['id\na\nb\na\n', /^line 4: "a" is on line 2 too/],
  ['id,quality\na,2\n', /^line 2: the quality "2" is out of range/],
  ['id,value\na,-1\n', /^line 2: the value "-1" is out of range/],
  ['id,value\na\n', /^line 2: the value is empty/],
  ['id,value\na,1,5\n', /^line 2: this row has 3 cells/],
  ['id;value\na;1,500\n', /^line 2: .* write 1.500 or 1500/],
])('the table %j is refused', (table, message) => {
  expect(refusalOf(() => adsIn(table))).toMatch(message);
});
