import { InputError, quote, withContext } from '../core/errors.ts';
import { canonicalJson } from '../core/json.ts';
import { instanceToJson, layoutOf } from '../core/notation.ts';
import { optionsFromJson } from '../core/options.ts';
import type { Posed } from '../core/problem.ts';
import { optionsOf } from '../core/reduction.ts';
import {
  type AppliedChain,
  applyChain,
  chainNamed,
  endOf,
  requireSource,
} from '../engine/chains/chains.ts';
import { placeOf } from '../formats/files.ts';
import type { Context } from './context.ts';
import { loadInstance } from './instance-input.ts';

/** Each field of the instance's file, as a text that a reformatted file shares. */
function fieldTexts(posed: Posed): Map<string, string> {
  const { unordered = [] } = layoutOf(posed.problem);
  return new Map(
    Object.entries(instanceToJson(posed)).map(([field, value]) => {
      const rows =
        unordered.includes(field) &&
        Array.isArray(value) &&
        value.map((row) => JSON.stringify(row));
      return [field, rows ? rows.sort().join() : canonicalJson(value)];
    }),
  );
}

/** Repeats the reduction that a file records, and makes sure that it gives that very file. */
export async function loadOrigin(path: string, context: Context): Promise<AppliedChain> {
  const file = await loadInstance(path, {}, context);
  const { origin } = file;
  if (origin === undefined) {
    throw new InputError(
      `${placeOf(path)}: it has no origin; give a file that "hardcheck reduce" wrote`,
    );
  }
  return withContext(`${placeOf(path)}: origin`, () => {
    const { registry } = context;
    const { via, source } = origin;
    const unknown = via.find((id) => !registry.reductions.some((each) => each.id === id));
    if (unknown !== undefined) {
      throw new InputError(
        `there is no reduction ${quote(unknown)}; give the module that defines it with --module`,
      );
    }
    const reductions = chainNamed(registry, via);
    requireSource(reductions[0], source.problem);
    const options = optionsFromJson(
      optionsOf(...reductions, ...registry.reductions),
      origin.options,
      'options',
    );
    const chain = applyChain(reductions, source.instance, options);
    const expected = fieldTexts(endOf(chain, 'target'));
    for (const [field, text] of fieldTexts(file)) {
      if (text === expected.get(field)) continue;
      throw new InputError(
        `it does not lead to the "${field}" in this file, so one of them was edited; run "hardcheck reduce" again`,
      );
    }
    return chain;
  });
}
