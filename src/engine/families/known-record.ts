import { InputError } from '../../core/errors.ts';
import { formatExact } from '../../core/exact.ts';
import { checkedKnown, type Generated, type Known } from '../../core/family.ts';
import { exactField, textField, wrongValue } from '../../core/fields.ts';
import { isObject, type JsonObject } from '../../core/json.ts';
import { solutionFromJson, solutionToJson } from '../../core/notation.ts';
import type { Posed } from '../../core/problem.ts';
import type { Records } from '../../formats/json/instance.ts';
import type { ChainLink } from '../chains/chains.ts';
import { carriedAlong } from './carry.ts';

export function knownToJson({ problem, instance, known }: Generated): JsonObject | undefined {
  if (known === undefined) return undefined;
  const { optimum, solution, argument } = known;
  return {
    optimum: formatExact(optimum),
    solution: solutionToJson(problem, instance, solution),
    argument,
  };
}

export function knownFromJson(json: unknown, posed: Posed): Known {
  if (!isObject(json))
    throw wrongValue(json, 'known', 'an object with optimum, solution, argument');
  const optimum = exactField(json.optimum, 'optimum');
  const argument = textField(json.argument, 'argument');
  const solution = solutionFromJson(posed.problem, posed.instance, json.solution);
  return checkedKnown(posed, { optimum, solution, argument });
}

type OnNote = (text: string) => void;

/** A file may hold any JSON under `known`, so a fault there is a note and never an error. */
function unlessFaulty<T>(note: OnNote, action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    note(`"known" is ignored: ${error.message}`);
    return undefined;
  }
}

export function recordedKnown(file: Posed & Records, note: OnNote): Known | undefined {
  if (file.known === undefined) return undefined;
  return unlessFaulty(note, () => knownFromJson(file.known, file));
}

/** The `known` field of what the chain makes of this file, where the file's own settles it. */
export function knownAfter(
  file: Posed & Records,
  links: readonly ChainLink[],
  note: OnNote,
): JsonObject | undefined {
  const known = recordedKnown(file, note);
  if (known === undefined) return undefined;
  const reduced = unlessFaulty(note, () => carriedAlong(links, { ...file, known }));
  if (reduced && !reduced.known)
    note('"known" is left out: the guarantee does not fix the optimum');
  return reduced && knownToJson(reduced);
}
