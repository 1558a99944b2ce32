// All that release 0.2.0 offered. Its record is never edited: later releases only add to it.

import { readFileSync } from 'node:fs';
import * as library from 'hardcheck';
import { expect, test } from 'vitest';
import { claims } from '../../proofs-check/index.ts';
import { hardcheck, json, scratchFolder } from '../helpers.ts';
import released from './0.2.0.json' with { type: 'json' };

const words = (text) => text.split(' ');
const including = (text) => expect.arrayContaining(words(text));

test('its exports are all there', () => {
  expect(Object.keys(library)).toEqual(including(released.values));
  for (const [name, members] of Object.entries(released.members)) {
    expect(Object.keys(Reflect.get(library, name)), name).toEqual(including(members));
  }
  const exported = readFileSync('src/index.ts', 'utf8').match(/\w+(?=\s*[,}])/g);
  expect(exported).toEqual(including(released.types));
});

test.each(Object.entries(released.flags))('%s has all its flags', async (command, flags) => {
  const { out } = await hardcheck(command, '--help');
  expect(out.match(/(?<=^ {2}|^ {2}-\w, )--?[\w-]+/gm)).toEqual(including(`${flags} --module`));
});

test('its ids are all there', async () => {
  const listed = await json('list');
  for (const [kind, ids] of Object.entries(released.ids)) {
    expect(
      listed[kind].map(({ id }) => id),
      kind,
    ).toEqual(including(ids));
  }
});

test.each(Object.entries(released.statements))(
  '%s has its statements, and records the same verdicts',
  (id, byVerdict) => {
    const { statements } = claims.find((claim) => claim.id === id);
    for (const [verdict, names] of Object.entries(byVerdict)) {
      const recorded = statements.filter((each) => each.recorded === verdict);
      expect(recorded.map((each) => each.id.slice(id.length + 1))).toEqual(including(names));
    }
  },
);

const file = scratchFolder();

test.each(Object.entries(released.generated))(
  'generate %s gives the same bytes',
  async (recipe, sha256) => {
    const written = await json('generate', ...words(recipe), '-o', file('generated.json'));
    expect(written.sha256.slice(0, 16)).toBe(sha256);
  },
);
