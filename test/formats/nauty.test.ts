import fc from 'fast-check';
import { expect, test } from 'vitest';
import { digraphFromLine } from '../../src/formats/nauty/line.ts';
import { digraph6Line } from '../../src/formats/nauty/write.ts';
import { idsOf } from '../built-in.ts';
import { graph } from './arbitraries.ts';
import { arcsIn, read, refusal } from './helpers.ts';

// The first three are the examples in nauty's description of its formats.
test.each([
  ['DQc', 'graph6', 5, '0>2 0>4 1>3 2>0 3>1 3>4 4>0 4>3'],
  [':Fa@x^', 'sparse6', 7, '0>1 0>2 1>0 1>2 2>0 2>1 5>6 6>5'],
  ['&DI?AO?', 'digraph6', 5, '0>2 0>4 3>1 3>4'],
  ['>>graph6<<A_', 'graph6', 2, '0>1 1>0'],
  ['&Aw', 'digraph6', 2, '0>1 1>0'],
  [`[_${'?'.repeat(62)}`, 'graph6', 28, '0>1 1>0'],
  [`~??~_${'?'.repeat(325)}`, 'graph6', 63, '0>1 1>0'],
])('%s is %s on %i vertices, as a file and as a line', (line, format, order, arcs) => {
  const file = read(`${line}\n`);
  expect([file.format, idsOf(file.instance).length, arcsIn(file)]).toEqual([format, order, arcs]);
  expect(digraphFromLine(line)).toEqual(file.instance);
});

test('an order of six characters is read', () => {
  expect(digraphFromLine(':~~???~??').vertices).toHaveLength(258_048);
});

test('a written line decodes to its graph', () => {
  fc.assert(
    fc.property(graph, ({ instance }) => {
      expect(digraphFromLine(digraph6Line(instance)).successors).toEqual(instance.successors);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('small graphs share their ids', () => {
  expect(digraphFromLine('DQc').vertices).toBe(digraphFromLine('&DI?AO?').vertices);
});

test('an index picks a graph, and without one the first is read with a note', () => {
  const text = 'A_\n\nB?\n&DI?AO?\n';
  expect(read(text)).toMatchObject({ graphs: 3, notes: [expect.stringMatching(/first of its 3/)] });
  expect(read(text, { index: 1 })).toMatchObject({ instance: digraphFromLine('B?'), notes: [] });
  expect(refusal(text, { index: 3 })).toMatch(/holds 3 graphs, .* from 0 to 2/);
});

test('an incremental line flips edges of the graph before it', () => {
  const text = ':Fa@x^\n;b\n;b\n';
  expect(arcsIn(read(text, { index: 1 }))).toBe('0>2 1>2 2>0 2>1 5>6 6>5');
  expect(read(text, { index: 2 }).instance).toEqual(read(text).instance);
});

test.each([
  ['DQc\nDQ\n', /^line 2: it has 2 characters, but a graph of 5 vertices takes 3; it may be cut/],
  ['&DI?AO??\n', /^line 1: it has 8 characters/],
  [':~~~~~~~~\n', /^line 1: it declares 68719476735 vertices, over the limit/],
  ['&~?\n', /ends inside the number of vertices/],
  ['>>graph6<<D!c\n', /^line 1: "!" in column 2/],
  ['>>sparse6<<;b\n', /changes to an earlier/],
  ['>>graph6<<\n', /no graph/],
])('%j is refused', (text, message) => {
  expect(refusal(text)).toMatch(message);
});
