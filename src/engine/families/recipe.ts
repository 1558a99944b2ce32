import { createHash } from 'node:crypto';
import { InputError, withContext } from '../../core/errors.ts';
import type { Family, Generated } from '../../core/family.ts';
import type { JsonObject } from '../../core/json.ts';
import { at } from '../../core/lists.ts';
import { type Options, optionsToJson } from '../../core/options.ts';
import { isSameProblem, pose } from '../../core/problem.ts';
import { type Random, seededRandom } from '../../core/random.ts';
import { type AnyReduction, optionsOf } from '../../core/reduction.ts';
import { requireRoom } from '../../core/room.ts';
import { posedAgain } from '../../formats/instance-file.ts';
import type { Origin } from '../../formats/json/instance.ts';
import { solveExactly, unlessNoSolution } from '../../solvers/exact.ts';
import { type ChainLink, extended, joinLinks, originOf, requireSource } from '../chains/chains.ts';
import { type Carried, carriedAlong, carriedOver } from './carry.ts';

/** All that decides an instance. */
export interface Recipe {
  readonly family: Family;
  /** One that the family has: see `sizeIn`. */
  readonly size: number;
  readonly seed: number;
  /** The family's options. */
  readonly parameters: Options;
  readonly via: readonly AnyReduction[];
  /** Those of the reductions. */
  readonly options: Options;
  /** Run the exact solver where no argument gives the optimum. */
  readonly solve: boolean;
}

export interface Made extends Generated {
  readonly origin?: Origin;
}

/** The size asked for or, in a family with gaps, the next one. */
export function sizeIn(family: Family, asked: number): number {
  const { id, unit, minSize, maxSize } = family;
  const size = family.nextSize?.(asked) ?? asked;
  if (size >= minSize && size <= maxSize) return size;
  throw new InputError(
    `${id} has from ${minSize} to ${maxSize} ${unit}, not ${asked}; choose a size in that range`,
  );
}

export function recipeToJson({ family, size, seed, parameters, via, options }: Recipe): JsonObject {
  return {
    family: family.id,
    size,
    seed,
    ...optionsToJson(family.options, parameters),
    ...(via.length > 0 && { via: via.map(({ id }) => id) }),
    ...optionsToJson(optionsOf(...via), options),
  };
}

function sourceFor(first: AnyReduction, generated: Generated): Carried {
  if (isSameProblem(generated.problem, first.source)) return generated;
  const posed = posedAgain(generated, first.source, []);
  if (posed === undefined) requireSource(first, generated.problem, 'this family gives');
  return carriedOver(generated, posed ?? pose(first.source, generated.instance));
}

function reduced(generated: Generated, { via, options }: Recipe): Made {
  if (via.length === 0) return generated;
  const source = sourceFor(at(via, 0), generated);
  const sourceSize = source.problem.size(source.instance);
  let links: ChainLink[] = [];
  for (const reduction of via) {
    const input = links.at(-1)?.step.target ?? source.instance;
    const growth = reduction.growth.map(({ atMost }) => atMost(input, options));
    requireRoom([...Object.values(sourceSize), ...growth]);
    links = extended(links, reduction, source.instance, options);
  }
  return { ...carriedAlong(links, source), origin: originOf(joinLinks(links)) };
}

function solved(made: Made): Made {
  const best = unlessNoSolution(() => solveExactly(made.problem, made.instance));
  if (!best?.optimal) return made;
  const argument = "hardcheck's exact solver ran to the end.";
  return { ...made, known: { optimum: best.value, solution: best.solution, argument } };
}

/** With one stream for one seed, two families or degrees would plant the same path, and betray each other. */
function streamOf({ family, size, seed, parameters }: Recipe): Random {
  const choices = Object.entries(parameters).map(([name, value]) => `${name}=${value}`);
  const digest = createHash('sha256')
    .update([family.id, size, seed, ...choices.sort()].join(' '))
    .digest();
  return seededRandom(digest.readInt32BE());
}

export function make(recipe: Recipe): Made {
  const { family, size, parameters, solve } = recipe;
  return withContext(family.id, () => {
    const made = reduced(family.generate(size, streamOf(recipe), parameters), recipe);
    return solve && made.known === undefined ? solved(made) : made;
  });
}
