import { readdirSync, readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import schema from '../../schema/instance-v1.schema.json' with { type: 'json' };
import { paperSubjects } from '../../src/builtin.ts';
import { InputError } from '../../src/core/errors.ts';
import { LIMITS } from '../../src/core/limits.ts';
import { instanceToJson } from '../../src/core/notation.ts';
import { instanceFromJson, problems } from '../built-in.ts';
import { posed } from './arbitraries.ts';
import { attempt, refusalOf } from './helpers.ts';

const fits = new Ajv2020({ strict: true, allowUnionTypes: true }).compile(schema);
const folder = new URL('stored-v1/', import.meta.url);
const stored = readdirSync(folder).map((name) => [
  name,
  JSON.parse(readFileSync(new URL(name, folder), 'utf8')),
]);

test.each(stored)('the stored %s fits the schema', (_, json) => {
  expect(fits(json), JSON.stringify(fits.errors)).toBe(true);
});

test('all that we write fits the schema', () => {
  fc.assert(
    fc.property(posed, (each) => fits(instanceToJson(each))),
    { seed: 1, numRuns: 50 },
  );
});

test.each(problems.filter(({ example }) => example))(
  'the example of $id fits the schema',
  (problem) => {
    expect(fits(instanceToJson({ problem, instance: problem.example }))).toBe(true);
  },
);

test('the schema has the problems, the fields and the limit of the reader', () => {
  const ids = paperSubjects.problems.map(({ id }) => id);
  expect(fits({ problem: 'mine', instance: [1] })).toBe(true);
  expect(schema.$defs.other.properties.problem.not.enum).toEqual(ids);
  for (const problem of ids) {
    const message = refusalOf(() => instanceFromJson({ problem, surplus: 1 }));
    const fields = message.split('use one of ')[1].split(', ');
    expect(Object.keys(schema.$defs[problem].properties).sort()).toEqual(fields.sort());
  }
  expect(schema.$defs.ids.maxItems).toBe(LIMITS.items);
});

/** Copies with one value removed or replaced, or with one field added. */
function* changesTo(value): Generator<unknown> {
  yield* [undefined, null, true, 'text', -1, 0, 0.5, 2, [], {}];
  if (typeof value !== 'object') return;
  if (!Array.isArray(value)) yield { ...value, surplus: 1 };
  for (const key of Object.keys(value).slice(0, Array.isArray(value) ? 3 : undefined)) {
    for (const change of changesTo(value[key])) {
      yield Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: change });
    }
  }
}

/** The faults that depend on other fields, which a schema cannot express. */
const BEYOND_SCHEMA =
  /origin\.options\.surplus|unknown (ad|vertex|element)|Λ|is already|repeated|listed twice|\(slot\)|values for \d+ slots|neutral ad|follows itself|is no literal; "variables"/;

test.each(stored)('the schema and the reader agree on each change to %s', (_, json) => {
  for (const change of changesTo(json)) {
    const changed = JSON.parse(JSON.stringify(change ?? null));
    const outcome = attempt(() => instanceFromJson(changed));
    const isRefused = outcome instanceof InputError;
    if (isRefused && BEYOND_SCHEMA.test(outcome.message)) continue;
    if (fits(changed) === isRefused) expect.fail(`${outcome}: ${JSON.stringify(changed)}`);
  }
});
