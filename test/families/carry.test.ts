import { expect, test } from 'vitest';
import { builtIn } from '../../src/builtin.ts';
import { exact } from '../../src/core/exact.ts';
import { applyChain } from '../../src/engine/chains/chains.ts';
import { knownAfter } from '../../src/engine/families/known-record.ts';
import { fromOwnJson } from '../../src/formats/instance-file.ts';
import { named } from '../built-in.ts';
import { expectOptimal, made } from './established.ts';

const THEOREM_4 = 'atsp-to-auction,window-k-to-1,reset-to-no-reset,binary-to-gamma-min';

test.each([
  ['planted-path', 6, 'longest-path-to-auction', {}, '6'],
  ['planted-cycle', 6, 'longest-path-to-auction', {}, '6'],
  ['planted-cycle', 6, 'atsp-to-auction', { slots: 4 }, '4'],
  ['planted-cycle', 4, THEOREM_4, {}, '4'],
  ['petersen', 10, 'atsp-to-gamma-min', { gamma: exact(1, 3) }, '10'],
  ['planted-matching', 2, 'matching-to-slot-ad', {}, '7'],
  ['planted-matching', 1, 'matching-to-slot-ad-reset', {}, '179/20'],
])('%s of size %i via %s keeps its optimum', (id, size, via, options, optimum) => {
  const reduced = made(id, size, 1, { via: via.split(','), options });
  expect(reduced.known.optimum.toFraction()).toBe(optimum);
  expectOptimal(reduced, via);
});

test('a guarantee that leaves the optimum open gives no known', () => {
  const via = ['atsp-to-gamma-min', 'auction-to-packing'];
  expect(made('planted-cycle', 5, 1, { via }).known).toBeUndefined();
});

function carried(json, via) {
  const notes = [];
  const file = fromOwnJson(json, builtIn, {});
  const { links } = applyChain(named(via), file.instance);
  const known = knownAfter(file, links, (note) => notes.push(note));
  return { known, notes: notes.join() };
}

const star = {
  problem: 'longest-path',
  vertices: ['1', '2', '3', '4'],
  arcs: [
    ['1', '2'],
    ['1', '3'],
    ['1', '4'],
  ],
};
const starKnown = { optimum: '1', solution: ['1', '3'], argument: 'It is a star.' };

test("a file's optimum follows a guarantee that fixes it, with its argument", () => {
  expect(carried({ ...star, known: starKnown }, ['longest-path-to-auction']).known).toEqual({
    optimum: '2',
    solution: ['1', '3', null, null],
    argument: expect.stringMatching(/^It is a star\. .* optimum 1, .*longest-path-to-auction/),
  });
});

test('a tour whose image need not be the best is not carried', () => {
  const known = { optimum: '7', solution: ['2', '3', '1', '4'], argument: 'It is a star.' };
  expect(carried({ ...star, problem: 'atsp12', known }, ['atsp-to-auction'])).toEqual({
    known: undefined,
    notes: expect.stringMatching(/does not fix the optimum/),
  });
});

test.each([
  [7, /found the number 7/],
  [{ ...starKnown, optimum: '2' }, /it is 2, but the solution has the length 1/],
  [{ ...starKnown, solution: ['2', '3'] }, /no arc leads/],
  [{ optimum: '1' }, /argument: it is missing/],
])('known = %j is ignored with a note', (known, note) => {
  expect(carried({ ...star, known }, ['longest-path-to-auction'])).toEqual({
    known: undefined,
    notes: expect.stringMatching(note),
  });
});

test('a claim that the reduction itself refutes is dropped', () => {
  const auction = {
    problem: 'fne-aa',
    slots: 3,
    window: 'K',
    reset: true,
    ads: [{ id: 'a' }, { id: 'b' }, { id: 'c' }],
    gamma: [['b', 'c', 1]],
    known: { optimum: '1', solution: ['a', 'b', 'c'], argument: 'Trust me.' },
  };
  expect(carried(auction, ['window-k-to-1'])).toEqual({
    known: undefined,
    notes: expect.stringMatching(/1 is not the optimum/),
  });
});
