import { describe, expect, test } from 'vitest';
import { exact } from '../../src/core/exact.ts';
import { instanceToJson } from '../../src/core/notation.ts';
import { idsOf, instanceFromJson } from '../built-in.ts';
import { arcsIn, auction, read, refusal, refusalOf } from './helpers.ts';

const graph = { problem: 'longest-path', vertices: ['a', 'b'], arcs: [['a', 'b']] };
const valued = (typed: string): string =>
  auction({ ads: [{ id: 'a', value: '@' }] }).replace('"@"', typed);

describe('values', () => {
  test.each([
    ['0.1', '1/10'],
    ['"21/20"', '21/20'],
    ['1e-30', `1/1${'0'.repeat(30)}`],
    ['0.1234567890123456789012347', `1234567890123456789012347/1${'0'.repeat(25)}`],
    ['123456789012345678901234567890', '123456789012345678901234567890'],
    ['1E400', `1${'0'.repeat(400)}`],
  ])('%s is read exactly', (typed, value) => {
    expect(instanceToJson(read(valued(typed))).ads).toEqual([{ id: 'a', value }]);
  });

  test('absent fields take their defaults', () => {
    expect(instanceToJson(read(auction({ prominence: [1] })))).toMatchObject({
      ads: [{ id: 'a' }, { id: 'b' }],
      prominence: ['1', '1', '1'],
      gamma: [],
      gammaDefault: '0',
    });
    expect(arcsIn(read(JSON.stringify({ ...graph, arcs: undefined })))).toBe('');
  });

  test('ids stay as typed', () => {
    const file = read(`{"problem": "atsp12", "arcs": [[7, "007"], ["__proto__", "a b"]],
      "vertices": ["__proto__", "007", 7, "a b", 12345678901234567890123]}`);
    expect(idsOf(file.instance)).toEqual([
      '__proto__',
      '007',
      '7',
      'a b',
      '12345678901234567890123',
    ]);
    expect(arcsIn(file)).toBe('7>007 __proto__>a b');
  });

  test('loops and repeats are dropped with a note', () => {
    const file = read(
      JSON.stringify({
        ...graph,
        arcs: [
          ['a', 'b'],
          ['a', 'b'],
          ['b', 'b'],
        ],
      }),
    );
    expect(arcsIn(file)).toBe('a>b');
    expect(file.notes).toEqual(['dropped 1 loop', 'dropped 1 repeated arc']);
  });

  test('a parsed value is validated alike', () => {
    expect(instanceFromJson(JSON.parse(valued('0.1')))).toEqual({
      problem: read(auction()).problem,
      instance: read(valued('0.1')).instance,
    });
    expect(refusalOf(() => instanceFromJson({ ...graph, vertices: [2 ** 60] }))).toMatch(
      /^vertices\[0]/,
    );
    expect(refusalOf(() => instanceFromJson(null))).toMatch(/found null/);
  });
});

describe('refusals', () => {
  test.each<[Record<string, unknown>, RegExp]>([
    [{ slot: 1 }, /^slot: unknown field; did you mean "slots"/],
    [{ ads: [{ id: 'a', qualtiy: 1 }] }, /^ads\[0].qualtiy: .* "quality"/],
    [{ ads: [{ id: 'a' }, { id: 'a' }], gamma: [['a', 'b', 1]] }, /^ads\[1].id: "a" is repeated/],
    [{ ads: [{ id: 1.5 }] }, /^ads\[0].id: found the number 1.5/],
    [{ ads: [] }, /^ads: there are 0/],
    [{ gamma: [['a', 'B', 1]] }, /^gamma\[0]: unknown ad "B"; did you mean "b"/],
    [
      {
        gamma: [
          ['a', 'b', 1],
          ['a', 'b', 1],
        ],
      },
      /^gamma\[1]: .* twice, first as gamma\[0]/,
    ],
    [{ gamma: [['a', 'b', 1.05]] }, /^gamma \["a", "b"]: γ = 21\/20 is above 1/],
    [{ gamma: [['a', 'b']] }, /^gamma\[0]: found a list of 2/],
    [{ prominence: [1, 0.5, 0.6] }, /^prominence\[2]: Λ rises/],
    [{ prominence: [1, 0.5] }, /default to 1, so Λ rises from 1\/2 to 1 in slot 3/],
    [{ prominence: [1, 1, 1, 1] }, /^prominence: 4 values for 3 slots/],
    [{ version: 2, novelty: true }, /^version: .* upgrade/],
    [{ window: undefined }, /^window: it is missing/],
    [{ window: 0 }, /^window: .* positive integer or "K"/],
    [{ reset: undefined }, /^reset: it is missing/],
    [{ reset: 'false' }, /^reset: found the text "false"/],
    [{ slots: 2e9 }, /^slots: .* from 1 to 2000000/],
    [{ problem: 'fne_aa' }, /^problem: .* did you mean "fne-aa"/],
    [{ problem: 'fne-sa', prominence: [1] }, /^prominence: unknown field/],
    [{ problem: 'fne-sa', gamma: [[0, 'a', 1]] }, /^gamma\[0] \(slot\): .* from 1 to 3/],
    [
      { problem: 'cascade', window: undefined, reset: undefined },
      /^ads\[0].continuation: it is missing/,
    ],
    [{ origin: { source: graph, via: [] } }, /^origin.via: /],
    [
      { origin: { source: { ...graph, arcs: [['a', 'z']] }, via: ['r'] } },
      /^origin.source: arcs\[0]: unknown vertex "z"/,
    ],
  ])('%j', (changes, message) => {
    expect(refusal(auction(changes))).toMatch(message);
  });

  test.each([
    ['{"slots": 1,\n"slots": 2}', /^line 2: the field "slots" is given twice/],
    ['{"problem": "atsp12", "__proto__": {}}', /^__proto__: unknown field/],
    ['{"slots": 1,\n}', /^line 2: .* remove the comma/],
    ['{}\n{}', /^line 2: .* one JSON value/],
    ['["a"]', /^top level: found a list/],
    ['['.repeat(99), /^line 1: .* deeper than 32/],
    [valued('1e999999999'), /^ads\[0].value: .* exponent/],
    [valued('9'.repeat(1001)), /^ads\[0].value: .* digits/],
    [' \n', /empty/],
  ])('text %#', (text, message) => {
    expect(refusal(text)).toMatch(message);
  });

  test('every proper beginning of a file is called cut off', () => {
    const text = auction({ gamma: [['a', 'b', 0.5]], gammaDefault: '1/2' });
    for (let length = 1; length < text.length; length++) {
      expect(refusal(text.slice(0, length))).toMatch(/^line 1: .* cut off/);
    }
  });
});

describe('options', () => {
  const reduced = JSON.stringify({ ...graph, origin: { source: graph, via: ['r'] } });

  test('`as` re-poses a graph, which then loses its origin', () => {
    expect(read(reduced, { as: 'longest-path' }).origin?.via).toEqual(['r']);
    expect(read(reduced, { as: 'fne-aa' }).problem.id).toBe('longest-path');
    const reposed = read(reduced, { as: 'atsp12' });
    expect([reposed.problem.id, reposed.origin]).toEqual(['atsp12', undefined]);
  });

  test('`as` leaves an auction alone', () => {
    expect(read(auction(), { as: 'atsp12' }).problem.id).toBe('fne-aa');
  });

  test('options with nothing to act on are refused', () => {
    expect(refusal(reduced, { threshold: exact(1) })).toMatch(/--threshold/);
    expect(refusal(reduced, { index: 1 })).toMatch(/--index 1/);
    expect(read(reduced, { index: 0 }).format).toBe('json');
  });
});
