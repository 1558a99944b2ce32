import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { formatExact } from '../../src/core/exact.ts';
import { evaluate } from '../../src/core/problem.ts';
import type { InstanceFile } from '../../src/formats/instance-file.ts';
import { idsOf, readBuiltIn } from '../built-in.ts';
import { arcsIn } from './helpers.ts';

// Users keep files like these. Never edit them to suit a change in the reader.
function open(name: string): Promise<InstanceFile> {
  return readBuiltIn(fileURLToPath(new URL(`stored-v1/${name}.json`, import.meta.url)));
}

test.each([
  ['fne-aa', ['bmw', 'kia', 'pad'], [0, 1, 2], '68/25'],
  ['fne-sa', ['a', 'b', 'c'], [0, 1, 2], '41/12'],
  ['cascade', ['a', 'b'], [0, 1], '17/8'],
  ['longest-path', ['a', 'b', 'c', 'alone'], [0, 1, 2], '2'],
  ['set-packing', ['ab', 'bcd', 'c'], [0, 2], '5/2'],
  ['3dm', ['["1","2","p"]', '["1","1","q"]', '["2","1","q"]'], [0, 2], '2'],
  ['atsp12', ['1', '2', '3'], [0, 1, 2], '4'],
  ['sat', ['1', '2', '3', '4'], [0, 1, 2], '1'],
])('a version 1 file of %s keeps its meaning', async (id, ids, solution, value) => {
  const { problem, instance } = await open(id);
  expect(problem.id).toBe(id);
  expect(idsOf(instance)).toEqual(ids);
  expect(formatExact(evaluate(problem, instance, solution))).toBe(value);
});

test('a version 1 origin keeps its meaning', async () => {
  const { problem, instance, origin } = await open('with-origin');
  expect(formatExact(evaluate(problem, instance, [1, 0, null]))).toBe('3/2');
  expect(origin?.via).toEqual(['atsp-to-auction', 'binary-to-gamma-min']);
  expect(origin?.options).toEqual({ slots: 3, gamma: '1/2' });
  expect(origin?.source.problem.id).toBe('atsp12');
  expect(origin && arcsIn(origin.source)).toBe('1>2');
});
