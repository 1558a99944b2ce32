import { describe, expect, test } from 'vitest';
import { exact } from '../../src/core/exact.ts';
import { idsOf } from '../built-in.ts';
import { arcsIn, hcp, matrix, read, refusal } from './helpers.ts';

describe('matrices', () => {
  // The pair of vertices i < j weighs "ij", so each threshold shows where one weight went.
  test.each([
    ['FULL_MATRIX', '0 12 13 14 12 0\n23 24 13 23 0 34 14\n24 34 0'],
    ['UPPER_ROW', '12 13\n14 23 24 34'],
    ['LOWER_ROW', '12 13 23 14 24 34'],
    ['UPPER_DIAG_ROW', '0 12 13 14 0 23 24 0 34 0'],
    ['LOWER_DIAG_ROW', '0 12 0 13\n23 0 14 24 34 0'],
    ['UPPER_COL', '12 13 23 14 24 34'],
    ['LOWER_COL', '12 13 14 23 24 34'],
    ['UPPER_DIAG_COL', '0 12 0 13 23 0 14 24 34 0'],
    ['LOWER_DIAG_COL', '0 12 13 14 0 23 24 0 34 0'],
  ])('%s', (layout, data) => {
    const pairs = ['12', '13', '14', '23', '24', '34'];
    for (const [last, pair] of pairs.entries()) {
      const file = read(matrix(`${data}\nEOF\n`, layout, 4), { threshold: exact(Number(pair)) });
      const arcs = pairs.slice(0, last + 1).flatMap(([i, j]) => [`${i}>${j}`, `${j}>${i}`]);
      expect([arcsIn(file), file.notes]).toEqual([arcs.sort().join(' '), []]);
    }
  });

  test('weights 1 and 2 need no threshold, whatever the diagonal holds', () => {
    const file = read(matrix('9999 1 2\n2 0 1.0\n2 2 1\nDISPLAY_DATA_SECTION\n1 0.5 2\nEOF'));
    expect([file.problem.id, arcsIn(file), file.notes]).toEqual(['atsp12', '1>2 2>3', []]);
  });

  test('a threshold is compared exactly', () => {
    const text = matrix('0 0.3\n0.30000000000000000001 0\nEOF', 'FULL_MATRIX', 2);
    expect(arcsIn(read(text, { threshold: exact(3, 10) }))).toBe('1>2');
  });

  test('a missing EOF is noted', () => {
    expect(read(matrix('1 2 1\n', 'UPPER_ROW')).notes.join()).toMatch(/EOF is missing/);
  });
});

describe('HCP', () => {
  const path = '1>2 2>1 2>3 3>2';

  test('an edge is two arcs, and isolated vertices stay', () => {
    const file = read(hcp('1 2\n2 1\n3 3\n3 2\n-1\nEOF\n'), { as: 'longest-path' });
    expect([file.problem.id, arcsIn(file)]).toEqual(['longest-path', path]);
    expect(idsOf(file.instance)).toEqual(['1', '2', '3', '4']);
    expect(file.notes).toEqual(['dropped 1 loop', 'dropped 1 repeated edge']);
  });

  test('a list of neighbours may span lines or be empty', () => {
    expect(arcsIn(read(hcp('2 1\n3 -1 4 -1\n-1\nEOF', 'ADJ_LIST')))).toBe(path);
  });

  test.each([
    ['', /without -1 or EOF/],
    ['EOF\n', /-1 that ends the edges is missing/],
    ['-1\n', /EOF is missing/],
    ['-1\nFIXED_EDGES :\n1 3\n-1\nEOF', /fixed edges/],
  ])('the ending %j is noted', (ending, note) => {
    const file = read(hcp(`1 2\n2 3\n${ending}`, 'EDGE_LIST', 3));
    expect([arcsIn(file), file.notes]).toEqual([path, [expect.stringMatching(note)]]);
  });

  test('a very long comment stays a comment', () => {
    expect(arcsIn(read(`COMMENT : ${'1 4 '.repeat(50_000)}\n${hcp('1 2\n2 3\n-1')}`))).toBe(path);
  });

  test('it has no weights for a threshold', () => {
    expect(refusal(hcp('1 2\n-1'), { threshold: exact(1) })).toMatch(/--threshold/);
  });
});

test.each([
  [matrix('0 1 2\n2 0 7\n1 1 0\nEOF'), /^line 8: the weight "7" .* --threshold/],
  [matrix('0 1 2\n2 0 7\n'), /^line 8: .* after 6 weights, .* has 9; it may be cut off/],
  [matrix('1 2 1 1\nEOF', 'UPPER_ROW'), /after 4 weights, .* has 3/],
  [matrix('1 2,5 1\nEOF', 'UPPER_ROW'), /^line 7: the weight "2,5" is neither/],
  [matrix('1', 'FUNCTION'), /^line 5: .* no matrix layout/],
  [matrix('1', 'FULL_MATRIX', 2e9), /^line 3: DIMENSION .* over the limit/],
  [matrix('1', 'FULL_MATRIX', 2e6), /after 1 weights/],
  [matrix('1').replace('EXPLICIT', 'XRAY1'), /^line 4: .*"XRAY1" is not read/],
  [matrix('1').replace('ATSP', 'CVRP'), /^line 2: TYPE "CVRP" is not read/],
  [matrix('1').replace('ATSP', 'TOUR'), /a tour, not an instance/],
  [hcp('0 1\n-1'), /^line 7: "0" is no vertex; .* from 1 to 4/],
  [hcp('1 2 3\n2 3 4\n-1'), /^line 7: an edge has only one end/],
  [hcp('1 2\n3'), /^line 8: an edge has only one end/],
  [hcp('1 2\n3 4'), /^line 8: .* cut off, .* middle of a line/],
  [hcp('1 2\n2 3\n'), /^line 8: .* cut off, .* vertex 4 has no edge/],
  [hcp('1 2\n-1\n3 4\n'), /^line 9: "3" follows the -1/],
  [hcp('1 2\n-1\nEOF\n3 4\n'), /^line 10: "3 4" follows EOF/],
  [hcp('1 2 3\n', 'ADJ_LIST'), /^line 7: a list of neighbours has no -1/],
  [`DIMENSION: 5\n${hcp('-1')}`, /^line 5: DIMENSION is given twice/],
  ['NAME: t\nTYPE: HCP\n', /^DIMENSION is missing, so the file may be cut off/],
])('refusal %#: $1', (text, message) => {
  expect(refusal(text)).toMatch(message);
});
