import { InputError, refuseAsync, withContext } from './errors.ts';
import { type Exact, formatExact, type Numeric, toExact } from './exact.ts';
import {
  fileNameField,
  optionalField,
  refuseUnknownFields,
  requireFields,
  textField,
  wholeField,
} from './fields.ts';
import { isObject } from './json.ts';
import { LIMITS } from './limits.ts';
import {
  type DeclaredOptions,
  type OptionDefinitions,
  type Options,
  optionDefinitions,
} from './options.ts';
import { evaluate, type Posed, type Problem, pose, requireProblem } from './problem.ts';
import type { Random } from './random.ts';

/** An optimum that is established: a solution attains it, and the argument shows none is better. */
export interface Known<S = unknown> {
  readonly optimum: Exact;
  readonly solution: S;
  readonly argument: string;
}

export interface Generated<I = unknown, S = unknown> extends Posed<I, S> {
  readonly known?: Known<S>;
}

/** Instances of one kind, as `defineFamily` makes them. Its fields are private, but for `id` and `title`. */
export interface Family<I = unknown, S = unknown> {
  readonly id: string;
  readonly title: string;
  readonly problem: Problem<I, S>;
  readonly unit: string;
  readonly minSize: number;
  readonly maxSize: number;
  readonly hardFrom?: number | undefined;
  readonly leak?: string | undefined;
  readonly options: OptionDefinitions;
  nextSize?(size: number): number;
  generate(size: number, random: Random, options?: Options): Generated<I, S>;
}

/** What `defineFamily` takes. */
export interface FamilyDefinition<I, S> {
  /** It becomes part of file names, so it has only letters, digits, "_" and "-". */
  readonly id: string;
  readonly title?: string;
  readonly problem: Problem<I, S>;
  /** What `--size` counts: "vertices", "items". */
  readonly unit?: string;
  /** 1 by default. */
  readonly minSize?: number;
  readonly maxSize?: number;
  /** The size from which a benchmark found it hard, with its options at their defaults. `list` shows it. */
  readonly hardFrom?: number;
  /** How an instance gives its answer away, if it does. A blind test warns with this sentence. */
  readonly leak?: string;
  readonly options?: DeclaredOptions;
  /** For a family with gaps: the least size that it has, from this one up. */
  nextSize?(size: number): number;
  /** The same size and draws must give the same instance. */
  generate(
    size: number,
    random: Random,
    options: Options,
  ): {
    readonly instance: NoInfer<I>;
    /** An optimal solution, and why none is better. `optimum` is compared with its value. */
    readonly known?: {
      readonly solution: NoInfer<S>;
      readonly argument: string;
      readonly optimum?: Numeric;
    };
  };
}

const FIELDS = [
  'id',
  'title',
  'problem',
  'unit',
  'minSize',
  'maxSize',
  'hardFrom',
  'leak',
  'options',
  'nextSize',
  'generate',
];

/** Checks that the solution is feasible and attains the optimum. The argument cannot be checked. */
export function checkedKnown<I, S>(
  { problem, instance }: Posed<I, S>,
  known: { readonly solution: S; readonly argument: unknown; readonly optimum?: Numeric },
): Known<S> {
  const { solution } = known;
  const argument = textField(known.argument, 'argument');
  const value = evaluate(problem, instance, solution);
  const optimum = toExact(known.optimum ?? value);
  if (value.equals(optimum)) return { optimum, solution, argument };
  throw new InputError(
    `optimum: it is ${formatExact(optimum)}, but the solution has the ${problem.valueName} ${formatExact(value)}; correct one of them`,
  );
}

/**
 * Defines a family of instances of any size, for `generate`, `suite` and `grade`.
 *
 * @param definition - Its id, its problem, and the function that makes an instance of a size.
 * @example
 * export const stars = defineFamily({
 *   id: 'stars',
 *   problem: vertexCover,
 *   unit: 'vertices',
 *   minSize: 2,
 *   generate(size, random) {
 *     const vertices = Array.from({ length: size }, (_, vertex) => vertex);
 *     const centre = random.pick(vertices);
 *     const edges = vertices.filter((v) => v !== centre).map((v): Edge => [centre, v]);
 *     const known = { solution: [centre], argument: 'An edge needs a vertex.' };
 *     return { instance: { vertices, edges }, known };
 *   },
 * });
 */
export function defineFamily<I, S>(definition: FamilyDefinition<I, S>): Family<I, S> {
  const { id, title = id, problem, unit = 'items', nextSize, hardFrom, leak } = definition;
  const { minSize = 1, maxSize = LIMITS.items } = definition;
  const options = withContext(`family ${id ?? 'without an id'}`, () => {
    refuseUnknownFields(definition, FIELDS);
    requireFields(definition, ['id', 'problem', 'generate']);
    requireProblem(problem, 'problem');
    fileNameField(id, 'id');
    wholeField(wholeField(1)(minSize, 'minSize'))(maxSize, 'maxSize');
    optionalField(wholeField(minSize, maxSize))(hardFrom, 'hardFrom');
    optionalField(textField)(leak, 'leak');
    return optionDefinitions(definition.options);
  });

  function generate(size: number, random: Random, given: Options = {}): Generated<I, S> {
    const made = definition.generate(size, random, given);
    refuseAsync(`generate of ${id}`, made);
    if (!isObject(made) || !('instance' in made)) {
      throw new InputError('generate must return { instance } or { instance, known }');
    }
    const { known } = made;
    const posed = withContext('its instance', () => pose(problem, made.instance));
    return { ...posed, known: known && withContext('known', () => checkedKnown(posed, known)) };
  }

  return {
    id,
    title,
    problem,
    unit,
    minSize,
    maxSize,
    hardFrom,
    leak,
    options,
    nextSize,
    generate,
  };
}
