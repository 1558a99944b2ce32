import { guaranteeAt, provesOptimal } from '../../core/applied-guarantee.ts';
import { boundAt } from '../../core/bound.ts';
import { orUnreadable } from '../../core/condition.ts';
import { InputError } from '../../core/errors.ts';
import { type Exact, formatExact } from '../../core/exact.ts';
import type { Generated, Known } from '../../core/family.ts';
import { ceilingOf, isBetter, maximises, type Posed } from '../../core/problem.ts';
import { type ChainLink, endOf, imageAlong } from '../chains/chains.ts';

/** A solution is kept when its argument is lost, because it may meet a later instance's ceiling. */
export interface Carried extends Generated {
  readonly solution?: unknown;
}

function atCeiling(posed: Posed, solution: unknown, value: Exact): Known | undefined {
  const ceiling = ceilingOf(posed);
  if (!ceiling?.value.equals(value)) return undefined;
  return { optimum: value, solution, argument: ceiling.argument };
}

/** Whether anything better than `value` in the target would map back to beat the source's optimum. */
function guaranteeSettles({ reduction, step }: ChainLink, optimum: Exact, value: Exact): boolean {
  const { holds, bounds } = guaranteeAt(reduction, step);
  if (bounds === undefined) return holds && reduction.guarantee.kind === 'optimum';
  const { source, target } = reduction;
  if (isBetter(source, boundAt(bounds.back, value), optimum)) {
    throw new InputError(
      `${formatExact(optimum)} is not the optimum, since ${reduction.id} leads to a better solution`,
    );
  }
  // The limit that strengthens the promise is of no use here, and would hide that it is strict.
  const strengthening = maximises(source) ? 'floor' : 'cap';
  return provesOptimal(
    { source: target, target: source },
    { ...bounds.back, [strengthening]: undefined },
    optimum,
    value,
  );
}

function carriedThrough({ known, solution = known?.solution }: Carried, link: ChainLink): Carried {
  const { reduction, step } = link;
  const target = endOf(link, 'target');
  if (solution === undefined) return target;
  const image = imageAlong([link], 'forward', {
    solution,
    value: reduction.source.value(step.source, solution),
  });
  if (image === undefined) return target;
  const byGuarantee =
    known !== undefined && guaranteeSettles(link, known.optimum, image.value)
      ? {
          optimum: image.value,
          solution: image.solution,
          argument: `${known.argument} So the ${reduction.source.id} instance has the optimum ${formatExact(known.optimum)}, which a better solution after ${reduction.id} would map back to beat.`,
        }
      : undefined;
  return {
    ...target,
    solution: image.solution,
    known: atCeiling(target, image.solution, image.value) ?? byGuarantee,
  };
}

/** The chain's result. It has `known` only where its optimum is established too. */
export function carriedAlong(links: readonly ChainLink[], source: Carried): Generated {
  const { problem, instance, known } = links.reduce(carriedThrough, source);
  return { problem, instance, known };
}

/** The same graph under another problem, whose solution the known one may be too: a tour may be a path. */
export function carriedOver({ known, instance: before }: Generated, posed: Posed): Carried {
  const { problem, instance } = posed;
  const solution = known?.solution;
  const isSolution =
    solution !== undefined &&
    instance === before &&
    !orUnreadable(() => problem.infeasibility(instance, solution));
  if (!isSolution) return posed;
  return {
    ...posed,
    solution,
    known: atCeiling(posed, solution, problem.value(instance, solution)),
  };
}
