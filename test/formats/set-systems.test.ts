import { expect, test } from 'vitest';
import { solutionFromBytes } from '../built-in.ts';
import { read, refusal, refusalOf } from './helpers.ts';

function packing(changes = {}): string {
  const sets = [
    { id: 's', members: ['a', 'b'] },
    { id: 't', members: ['b'] },
  ];
  return JSON.stringify({ problem: 'set-packing', elements: ['a', 'b'], sets, ...changes });
}

function matching(changes = {}): string {
  const triples = [
    ['1', '2', '1'],
    ['2', '1', '1'],
  ];
  return JSON.stringify({ problem: '3dm', x: [1, 2], y: [2, 1], z: [1], triples, ...changes });
}

const solution = (instance: string, ids: unknown) =>
  solutionFromBytes(Buffer.from(JSON.stringify(ids)), read(instance));

test('each side of a matching has its own ids', () => {
  expect(read(matching()).instance).toMatchObject({
    triples: [
      [0, 0, 0],
      [1, 1, 0],
    ],
  });
});

test('a solution names sets by id, and triples by their elements', () => {
  expect(solution(packing(), ['t'])).toEqual([1]);
  expect(solution(matching(), { solution: [[2, 1, 1]] })).toEqual([1]);
});

test.each([
  [packing(), ['s', 't'], /element "b"/],
  [packing(), ['u'], /^solution\[0\]: unknown set "u"/],
  [matching(), [[1, 1, 1]], /^solution\[0\]: no such triple/],
  [
    matching(),
    [
      [1, 2, 1],
      [2, 1, 1],
    ],
    /"1" of z/,
  ],
])('solution %# is refused', (instance, ids, message) => {
  expect(refusalOf(() => solution(instance, ids))).toMatch(message);
});

test.each([
  [packing({ sets: [{ id: 's', members: ['c'] }] }), /^sets\[0\].members\[0\]: unknown element/],
  [packing({ sets: [{ id: 's', members: [] }] }), /^sets\[0\].members: there are 0/],
  [packing({ sets: [{ id: 's', members: ['a'], weight: -1 }] }), /^sets\[0\].weight: -1/],
  [packing({ elements: ['a', 'b', 'a'] }), /^elements\[2\]: "a" is already/],
  [matching({ triples: [[1, 2, 2]] }), /^triples\[0\]: unknown element "2"; .* z$/],
  [matching({ triples: [[1, 2]] }), /^triples\[0\]: found a list of 2/],
  [
    matching({
      triples: [
        [1, 2, 1],
        [1, 2, 1],
      ],
    }),
    /^triples\[1\]: it is already/,
  ],
])('instance %# is refused: $1', (text, message) => {
  expect(refusal(text)).toMatch(message);
});
