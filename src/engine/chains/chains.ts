import { type AppliedGuarantee, guaranteeAt } from '../../core/applied-guarantee.ts';
import { chained } from '../../core/chain.ts';
import { firstViolation } from '../../core/condition.ts';
import { InputError, refuseAsync, withContext } from '../../core/errors.ts';
import { formatExact } from '../../core/exact.ts';
import { boundsDecide, thresholdsFit } from '../../core/join-conditions.ts';
import { joinGuarantees } from '../../core/join-guarantees.ts';
import { at, consecutivePairs } from '../../core/lists.ts';
import { type Options, optionsToJson } from '../../core/options.ts';
import {
  evaluate,
  isSameProblem,
  nameBeside,
  type Posed,
  type Problem,
  pose,
  type Valued,
} from '../../core/problem.ts';
import {
  type AnyReduction,
  applyReduction,
  ENDS,
  optionsOf,
  type Side,
  type SolutionMap,
  type Step,
} from '../../core/reduction.ts';
import { type Registry, reductionsNamed } from '../../core/registry.ts';
import type { Origin } from '../../formats/json/instance.ts';
import { Experiment } from '../laws/experiment.ts';
import { rulesOf } from '../laws/rules-of.ts';

/** One reduction of a chain, with what went in and what came out. */
export interface ChainLink {
  readonly reduction: AnyReduction;
  readonly step: Step;
}

/** A chain after it has run on one instance: link by link, and as one reduction. */
export interface AppliedChain extends ChainLink {
  readonly via: readonly string[];
  readonly links: readonly ChainLink[];
  /** False where no rule joins the links' guarantees. The one reduction then promises nothing. */
  readonly isJoined: boolean;
  readonly guarantee: AppliedGuarantee;
}

export function endOf({ reduction, step }: ChainLink, side: Side): Posed {
  return { problem: reduction[side], instance: step[side] };
}

export function requireSource(
  { id, source }: AnyReduction,
  given: Problem,
  giver = 'this is an instance of',
): void {
  if (isSameProblem(given, source)) return;
  throw new InputError(
    `${id} starts from ${source.id}, but ${giver} ${nameBeside(given, source)}; see "hardcheck list" for the reductions that fit`,
  );
}

/** The reductions with these ids, each of which starts where the one before it ends. */
export function chainNamed(
  registry: Registry,
  ids: readonly string[],
): [AnyReduction, ...AnyReduction[]] {
  const chain = reductionsNamed(registry, ids);
  for (const [first, second] of consecutivePairs(chain))
    requireSource(second, first.target, `${first.id} ends in`);
  return [at(chain, 0), ...chain.slice(1)];
}

/** An output that its declared growth shows to be too large is refused before it is built. */
function refuseTooLarge(
  { id, growth, target, sourceClass }: AnyReduction,
  source: unknown,
  options: Options,
): void {
  if (firstViolation(sourceClass, source, options) !== undefined) return;
  for (const { measure, atMost } of growth) {
    const most = target.maxSize?.[measure];
    if (most === undefined || atMost(source, options) <= most) continue;
    throw new InputError(
      `the reduced instance is past a limit: ${id} would give ${atMost(source, options)} ${measure}, and the most is ${most}; use a smaller instance`,
    );
  }
}

function linkOf(reduction: AnyReduction, source: unknown, options: Options): ChainLink {
  refuseTooLarge(reduction, source, options);
  const step = applyReduction(reduction, source, options);
  refuseAsync(`the instance map of ${reduction.id}`, step.target);
  withContext(`the output of ${reduction.id} is invalid or past a limit`, () =>
    pose(reduction.target, step.target),
  );
  return { reduction, step };
}

function idsOf(links: readonly ChainLink[]): string[] {
  return links.map(({ reduction }) => reduction.id);
}

/** These links and one more. `source` is what the first link takes. */
export function extended(
  links: readonly ChainLink[],
  reduction: AnyReduction,
  source: unknown,
  options: Options,
): ChainLink[] {
  const last = links.at(-1);
  if (last === undefined) return [linkOf(reduction, source, options)];
  const next = (): ChainLink => linkOf(reduction, last.step.target, options);
  return [...links, withContext(`after ${idsOf(links).join()}`, next)];
}

/** A composed reduction asks for its middle instances again and again. Those of the link are at hand. */
function remembering({ reduction, step }: ChainLink): AnyReduction {
  return {
    ...reduction,
    instance: (source, options) =>
      source === step.source && options === step.options
        ? step.target
        : reduction.instance(source, options),
  };
}

/** There is at least one link. */
export function joinLinks(links: readonly ChainLink[]): AppliedChain {
  let isJoined = true;
  const reduction = links.map(remembering).reduce((first, second) => {
    const guarantee = joinGuarantees(first, second);
    isJoined &&= guarantee !== undefined;
    const maps = chained(first, second);
    return {
      ...maps,
      hypotheses: [
        ...maps.hypotheses,
        ...thresholdsFit(first, second),
        ...boundsDecide(first, second),
      ],
      guarantee: guarantee ?? { kind: 'inequalities' },
    };
  });
  const step = { ...at(links, links.length - 1).step, source: at(links, 0).step.source };
  return {
    via: idsOf(links),
    links,
    reduction,
    step,
    isJoined,
    guarantee: guaranteeAt(reduction, step),
  };
}

export function applyChain(
  chain: readonly AnyReduction[],
  source: unknown,
  options: Options = {},
): AppliedChain {
  return joinLinks(
    chain.reduce<ChainLink[]>((links, next) => extended(links, next, source, options), []),
  );
}

export function originOf({ via, reduction, step }: AppliedChain): Origin {
  const source = { problem: reduction.source, instance: step.source };
  return { source, via, options: optionsToJson(optionsOf(reduction), step.options) };
}

/** A link has no such map, or promises it only for better solutions. */
class Unmapped extends InputError {}

/** Maps a feasible solution through each link, and tests each image. */
export function mapAlong(links: readonly ChainLink[], map: SolutionMap, given: Valued): Valued {
  const { to } = ENDS[map];
  return (map === 'forward' ? links : links.toReversed()).reduce<Valued>(
    ({ solution, value }, { reduction, step }) => {
      if (reduction[map] === undefined)
        throw new Unmapped(`${reduction.id} has no ${map} map; give it one`);
      if (rulesOf(reduction)[map].covers?.(value, new Experiment(reduction, step)) === false) {
        throw new Unmapped(
          `the ${map} map of ${reduction.id} takes only solutions that meet its threshold, which the value ${formatExact(value)} misses; give a better solution`,
        );
      }
      const image = reduction[map](step, solution);
      const reached = withContext(
        `the answer of the ${map} map of ${reduction.id} is infeasible`,
        () => evaluate(reduction[to], step[to], image),
      );
      return { solution: image, value: reached };
    },
    given,
  );
}

/** The same, or nothing where a map is missing or does not take the solution. */
export function imageAlong(
  links: readonly ChainLink[],
  map: SolutionMap,
  given: Valued,
): Valued | undefined {
  try {
    return mapAlong(links, map, given);
  } catch (error) {
    if (error instanceof Unmapped) return undefined;
    throw error;
  }
}
