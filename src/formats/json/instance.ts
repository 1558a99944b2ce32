import { defineProblem } from '../../core/define-problem.ts';
import { InputError, quote, withContext } from '../../core/errors.ts';
import { checkVersion, itemsField, objectField, textField, wrongValue } from '../../core/fields.ts';
import { isObject, type JsonObject } from '../../core/json.ts';
import { suggestion } from '../../core/lookup.ts';
import { INSTANCE_VERSION, instanceFromFields } from '../../core/notation.ts';
import { optionsFromJson, optionsToJson } from '../../core/options.ts';
import type { Posed, Problem } from '../../core/problem.ts';
import { optionsOf, type Side } from '../../core/reduction.ts';
import { type Registry, visible } from '../../core/registry.ts';

/** How a reduced instance was made, so that solutions can be mapped along the same chain. */
export interface Origin {
  readonly source: Posed;
  /** Reduction ids, the first applied first. */
  readonly via: readonly string[];
  /** As in the file; their meaning is up to the reductions. */
  readonly options: JsonObject;
}

/** What a file records beside its instance. */
export interface Records {
  origin?: Origin;
  /** As it was parsed: nothing relies on it. */
  known?: unknown;
}

function problemNamed(id: string, problems: readonly Problem[]): Problem | undefined {
  const typed = id.trim().toLowerCase();
  return (
    problems.find((each) => each.id === id) ??
    problems.find((each) => each.id.toLowerCase() === typed)
  );
}

function posedFromJson(
  fields: JsonObject,
  problems: readonly Problem[],
  notes: string[],
  otherFields: readonly string[],
): Posed {
  // The version comes first, because a newer file may well have a problem unknown here.
  if (fields.version !== undefined) checkVersion(fields.version, INSTANCE_VERSION);
  const { problem: id } = fields;
  const ids = visible(problems).map((each) => each.id);
  if (typeof id !== 'string') throw wrongValue(id, 'problem', `one of ${ids.join(', ')}`);
  const problem = problemNamed(id, problems);
  if (problem !== undefined)
    return { problem, instance: instanceFromFields(problem, fields, notes, otherFields) };
  const remedy = 'instance' in fields ? 'give the module that defines it with --module, or ' : '';
  throw new InputError(`problem: unknown problem ${quote(id)}; ${remedy}${suggestion(id, ids)}`);
}

/** Lets a reduced file be solved and converted without the module that its source belongs to. */
function unloadedSource(source: JsonObject, id: string): Posed {
  const problem = defineProblem<unknown, never>({
    id,
    candidates: () => [],
    feasible: () => false,
    layout: { fields: [], read: () => source.instance, write: (instance) => ({ instance }) },
  });
  return { problem, instance: source.instance };
}

/** The problem at one end of a chain, which another of its id may hide in the registry. */
function endOfChain(via: unknown, end: Side, { reductions }: Registry): Problem[] {
  const id = Array.isArray(via) && via.at(end === 'source' ? 0 : -1);
  return reductions.filter((each) => each.id === id).map((reduction) => reduction[end]);
}

function originFromJson(value: unknown, registry: Registry, notes: string[]): Origin {
  const { source, via, options = {} } = objectField(value, 'origin', ['source', 'via', 'options']);
  if (!isObject(source)) throw wrongValue(source, 'origin.source', 'an instance');
  const ids = itemsField(via, 'origin.via', 'reduction ids', textField);
  if (ids.length === 0) throw wrongValue(via, 'origin.via', 'at least one reduction id');
  if (!isObject(options)) throw wrongValue(options, 'origin.options', 'an object');
  const chain = ids.flatMap((id) => registry.reductions.filter((each) => each.id === id));
  const definitions = optionsOf(...chain, ...registry.reductions);
  const checked =
    chain.length === ids.length
      ? optionsToJson(definitions, optionsFromJson(definitions, options, 'origin.options'))
      : options;
  const problems = [...endOfChain(ids, 'source', registry), ...registry.problems];
  const { problem: id } = source;
  const sourceNotes: string[] = [];
  const posed =
    typeof id === 'string' && 'instance' in source && chain[0]?.id !== ids[0]
      ? unloadedSource(source, id)
      : withContext('origin.source', () => posedFromJson(source, problems, sourceNotes, []));
  notes.push(...sourceNotes.map((note) => `origin.source: ${note}`));
  return { source: posed, via: ids, options: checked };
}

/** `expected` hides any other problem of its id. */
export function readJsonInstance(
  value: unknown,
  registry: Registry,
  notes: string[] = [],
  expected?: Problem,
): Posed & Records {
  if (!isObject(value)) {
    throw wrongValue(value, 'top level', 'an instance, which is an object with a "problem" field');
  }
  const { origin, known } = value;
  const problems = [
    ...(expected ? [expected] : []),
    ...endOfChain(Object(origin).via, 'target', registry),
    ...registry.problems,
  ];
  return {
    ...posedFromJson(value, problems, notes, ['origin', 'known']),
    ...(origin !== undefined && { origin: originFromJson(origin, registry, notes) }),
    ...(known !== undefined && { known }),
  };
}
