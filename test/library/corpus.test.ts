import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { check, defineClaim, exact, forAll, graphs } from 'hardcheck';
import { expect, test } from 'vitest';
import { scratchFolder } from '../helpers.ts';
import { correct, order, QUICK, refuted, troubles } from './helpers.ts';

const file = scratchFolder();
const buggy = {
  ...correct,
  back: (step, cover) => (order(step.source) === 4 ? [] : correct.back(step, cover)),
};
const onTinyGraphs = (reduction) => ({ ...reduction, instances: { all: graphs().all, upTo: 3 } });

test('a saved failure catches the bug where the search no longer looks', async () => {
  const options = { ...QUICK, corpus: file('kept') };
  expect(await refuted(onTinyGraphs(buggy), options)).toEqual([]);
  expect((await check(buggy, options)).text).toContain('saved the failure');
  expect(await refuted(onTinyGraphs(buggy), options)).toEqual(['back-map']);
  expect(readdirSync(options.corpus)).toHaveLength(1);
  expect((await check(correct, options)).ok).toBe(true);
});

test('saved failures that pass do not make a statement survive', async () => {
  const found = await troubles(onTinyGraphs(correct), {
    ...QUICK,
    corpus: 'test/library/stored-v1',
  });
  expect(found['back-map']).toMatchObject({ verdict: 'unknown', cases: 13 });
});

test('a corpus of version 1 opens', async () => {
  const found = await troubles(onTinyGraphs(buggy), { ...QUICK, corpus: 'test/library/stored-v1' });
  expect(found['back-map'].counterexample.savedAs).toContain('failure.json');
  expect(found['back-map'].counterexample.instance).toEqual({ vertices: [0, 1, 2, 3], edges: [] });
});

function claimOn(cases, holds, serialiser = {}) {
  const statement = forAll({
    id: 's',
    text: 'It holds.',
    cases: { all: () => cases, upTo: 0 },
    check: holds,
    ...serialiser,
  });
  return defineClaim({ id: '../odd claim', statements: [statement] });
}

test('sets, maps, fractions and look-alikes come back as they were', async () => {
  const odd = {
    set: new Set([1n]),
    map: new Map([['a', exact(-1, 3)]]),
    $set: [undefined, Number.NaN],
    nested: { $exact: 'x' },
  };
  const corpus = file('odd');
  await check(
    claimOn([odd], () => false),
    { corpus },
  );
  const seen = [];
  await check(
    claimOn([], (each) => seen.push(each) > 0),
    { corpus },
  );
  expect(seen).toEqual([odd]);
});

test('an object of a class needs toJson and fromJson', async () => {
  const corpus = file('dates');
  expect(
    (
      await check(
        claimOn([new Date(5)], () => false),
        { corpus },
      )
    ).text,
  ).toMatch(/not saved: JSON cannot hold its Date/);
  await check(
    claimOn([new Date(5)], () => false, { toJson: Number, fromJson: (time) => new Date(time) }),
    { corpus },
  );
  expect(JSON.parse(readFileSync(`${corpus}/${readdirSync(corpus)[0]}`, 'utf8')).case).toBe(5);
});

test.each([
  ['cut', '{"version": 1, "cla', /cut\/x\.json: it is cut off/],
  ['newer', { version: 2 }, /upgrade hardcheck/],
  ['other', [1], /move this file out/],
])('a %s file is refused by name', async (folder, content, message) => {
  mkdirSync(file(folder));
  file(`${folder}/x.json`, content);
  await expect(check(correct, { corpus: file(folder) })).rejects.toThrow(message);
});
