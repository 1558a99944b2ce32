import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exact, parseExact } from '../../src/core/exact.ts';
import { instanceToJson } from '../../src/core/notation.ts';
import { convertInstance } from '../../src/formats/convert.ts';
import { decimalOf } from '../../src/formats/writers/decimal.ts';
import { idsOf, instanceFromJson } from '../built-in.ts';
import { graph } from './arbitraries.ts';
import { arcsIn, auction, read, refusalOf } from './helpers.ts';

const runs = { seed: 1, numRuns: 25 };
const sorted = (ids) => [...ids].sort();
const path = (...vertices) =>
  instanceFromJson({ problem: 'longest-path', vertices, arcs: [vertices.slice(0, 2)] });
const textOf = (posed, name) => convertInstance(posed, name).content.toString();

test.each(['json', 'graphml', 'gexf'])('%s gives back the very graph', (name) => {
  fc.assert(
    fc.property(graph, (posed) => {
      const { content, notes } = convertInstance(posed, name);
      const file = read(content);
      expect([file.instance, file.format, notes, file.notes]).toEqual([
        posed.instance,
        name,
        [],
        [],
      ]);
    }),
    runs,
  );
});

test.each(['atsp', 'tsp', 'hcp', 'gr', 'col', 'd6'])(
  '%s gives back the graph, and says when its ids are lost',
  (name) => {
    fc.assert(
      fc.property(graph, (posed) => {
        const { content, notes, ids } = convertInstance(posed, name);
        expect(/ids are lost/.test(notes.join())).toBe(ids !== undefined);
        const file = read(content);
        const vertices = ids ?? idsOf(file.instance);
        expect(arcsIn({ ...file, instance: { ...file.instance, vertices } })).toBe(arcsIn(posed));
        expect([sorted(vertices), file.notes]).toEqual([sorted(idsOf(posed.instance)), []]);
      }),
      runs,
    );
  },
);

test('DOT quotes every id', () => {
  expect(textOf(path('a"\\', 'node', '&lt;'), 'dot')).toBe(String.raw`digraph {
  "a\"\\";
  "node";
  "&lt;" [label="&amp;lt;"];
  "a\"\\" -> "node";
}
`);
});

test.each([
  ['atsp', 'DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\n', '9999 2 2\n2 9999 2\n1 2 9999\nEOF\n'],
  ['gr', 'p sp 3 1\n', 'a 3 1 1\n'],
])('%s keeps ids that are its numbers', (name, header, data) => {
  const text = textOf(path('3', '1', '2'), name);
  expect([text.includes(header), text.endsWith(data)]).toEqual([true, true]);
});

test('an undirected format is used only for a graph that is undirected', () => {
  const edge = read('p edge 2 1\ne 1 2\n');
  expect(textOf(edge, 'col')).toBe('p edge 2 1\ne 1 2\n');
  expect(textOf(edge, 'hcp')).toMatch(/TYPE: HCP\n[\s\S]*\n1 2\n-1\nEOF\n$/);
  expect(convertInstance(path('1', '2'), 'col').notes.join()).toMatch(/no reverse, .* "p sp"/);
  expect(convertInstance(path('1', '2'), 'hcp').notes.join()).toMatch(/--as longest-path.* ATSP/);
});

test.each(['graphml', 'gexf'])('%s keeps an auction’s γ, or says that it rounds', (name) => {
  const posed = read(auction({ gamma: [['a', 'b', '1/8']], gammaDefault: '2/3' }));
  const { content, notes } = convertInstance(posed, name);
  expect(notes.join()).toMatch(/values are lost.* rounded to 17 digits on 1 arc$/);
  expect(instanceToJson(read(content, {}, posed.instance)).gamma).toEqual([
    ['a', 'b', '1/8'],
    ['b', 'a', '66666666666666667/100000000000000000'],
  ]);
});

test('a decimal is exact when it says so, and else right to 16 digits', () => {
  const whole = fc.oneof(
    fc.bigInt(1n, 1000n),
    fc.nat(150).map((power) => 2n ** BigInt(power)),
  );
  fc.assert(
    fc.property(whole, whole, (left, right) => {
      const value = left < right ? exact(left, right) : exact(right, left);
      const { text, isExact } = decimalOf(value);
      const error = parseExact(text).div(value).sub(1).abs();
      expect([error.equals(0), error.lt(exact(1n, 10n ** 16n))]).toEqual([isExact, true]);
    }),
    { seed: 1 },
  );
});

test.each([
  [path('a\u0001', 'b'), 'graphml', /the id "a\\u0001" has a character that graphml cannot hold/],
  [read(auction({ problem: 'fne-sa' })), 'dot', /fne-sa is no graph; write it as json, lp or mps/],
  [read('p edge 12000 0\n'), 'atsp', /a matrix for 12000 vertices would be larger than 256 MiB/],
  [read('p edge 41000 0\n'), 'd6', /a matrix for 41000 vertices/],
  [read(auction({ slots: 2000, window: 1000 })), 'lp', /variables, over the limit/],
])('conversion %# is refused: $2', (posed, name, message) => {
  expect(refusalOf(() => convertInstance(posed, name))).toMatch(message);
});
