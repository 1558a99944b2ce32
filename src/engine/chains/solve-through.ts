import type { Outcome } from '../../core/algorithm.ts';
import { amountAt } from '../../core/amount.ts';
import { provesOptimal } from '../../core/applied-guarantee.ts';
import { InputError } from '../../core/errors.ts';
import { type Exact, formatExact } from '../../core/exact.ts';
import { guaranteeAsMeant } from '../../core/guarantee-bounds.ts';
import { at } from '../../core/lists.ts';
import type { Options } from '../../core/options.ts';
import { ceilingOf, isBetter, type Posed, type Solved } from '../../core/problem.ts';
import type { AnyReduction } from '../../core/reduction.ts';
import { unlessNoSolution } from '../../solvers/exact.ts';
import { type AppliedChain, applyChain, endOf, imageAlong } from './chains.ts';

/** The end of a search that has no solution to show. */
export interface NoSolution {
  readonly solution?: undefined;
  readonly value?: undefined;
  /** That there is none or, with a `threshold`, none that meets it. */
  readonly proven: boolean;
  readonly threshold?: Exact | undefined;
}

/** Under these kinds of guarantee, an optimal solution maps back to an optimal one. */
const KEEP_OPTIMA = ['optimum', 'strict', 'l-reduction'];

/** What the user fixed, with each setting of the reduction's own search for the rest. */
function optionsToTry(reduction: AnyReduction, source: unknown, fixed: Options): Options[] {
  const searched = reduction.search?.(source) ?? [{}];
  const overruled = searched.some((options) => Object.keys(options).some((name) => name in fixed));
  return overruled ? [fixed] : searched.map((options) => ({ ...options, ...fixed }));
}

/** What the guarantee makes of a target that is proven to have no solution, or none to map back. */
function refutedSource({ reduction, step }: AppliedChain, hasSolution: boolean): NoSolution {
  const guarantee = guaranteeAsMeant(reduction);
  if (guarantee.kind !== 'decision') {
    return {
      proven: !hasSolution && guarantee.kind !== 'gap' && guarantee.kind !== 'inequalities',
    };
  }
  return {
    proven: true,
    threshold: guarantee.source === undefined ? undefined : amountAt(guarantee.source, step),
  };
}

/**
 * Reduces, solves the target and maps back. An optimal target solution need not map back to an
 * optimal one, so `optimal` is claimed only where the guarantee proves it.
 */
export function solveThrough(
  reductions: readonly AnyReduction[],
  source: unknown,
  fixed: Options,
  solveTarget: (target: Posed) => Solved<unknown>,
  shouldStop: () => boolean = () => false,
): Outcome | NoSolution {
  const first = at(reductions, 0);
  const backless = reductions.find(({ back }) => back === undefined);
  if (backless)
    throw new InputError(`${backless.id} has no back map; give it one, or use "hardcheck reduce"`);
  const ceiling = ceilingOf({ problem: first.source, instance: source })?.value;
  const proofs: ((value: Exact) => boolean)[] = [(value) => ceiling?.equals(value) === true];
  const isProven = (value: Exact): boolean => proofs.some((proves) => proves(value));

  let best: Omit<Outcome, 'optimal'> | undefined;
  let none: NoSolution = { proven: false };
  for (const options of optionsToTry(first, source, fixed)) {
    const chain = applyChain(reductions, source, options);
    const { reduction, guarantee } = chain;
    const solved = unlessNoSolution(() => solveTarget(endOf(chain, 'target')));
    const image = solved && imageAlong(chain.links, 'back', solved);
    const isSettled = guarantee.holds && (solved === null || solved?.optimal === true);
    if (!solved || !image) {
      if (isSettled && !none.proven) none = refutedSource(chain, solved !== null);
    } else {
      const { bounds } = guarantee;
      if (isSettled && bounds)
        proofs.push((value) => provesOptimal(reduction, bounds.forward, solved.value, value));
      if (isSettled && KEEP_OPTIMA.includes(reduction.guarantee.kind ?? ''))
        proofs.push((value) => value.equals(image.value));
      const chosen = Object.entries(options).filter(([, value]) => typeof value === 'number');
      const details = { targetValue: formatExact(solved.value), ...Object.fromEntries(chosen) };
      if (best === undefined || isBetter(first.source, image.value, best.value))
        best = { ...image, details };
    }
    if ((best && isProven(best.value)) || shouldStop()) break;
  }
  return best === undefined ? none : { ...best, optimal: isProven(best.value) };
}
