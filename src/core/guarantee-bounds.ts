import { lineAt } from './amount.ts';
import { formatBound } from './bound.ts';
import { InputError, Undecided } from './errors.ts';
import { type Exact, formatExact, ONE, toExact, ZERO } from './exact.ts';
import type { AnyGuarantee, Line } from './guarantee.ts';
import { atLeastAsGood, maximises, withSoundServices } from './problem.ts';
import type { AnyReduction, Bounds, Step } from './reduction.ts';

export type AnyLine = Line<unknown, unknown>;
export type AnyBounds = Bounds<unknown, unknown>;

/** "5 − x" for constants, and with the names of the amounts that vary. */
export function formatLine({ slope = ONE, offset = ZERO }: AnyLine, variable: string): string {
  if (typeof slope === 'function') return `slope·${variable} + offset`;
  const varies = typeof offset === 'function';
  const line = { slope: toExact(slope), offset: varies ? ZERO : toExact(offset) };
  return `${formatBound(line, variable)}${varies ? ' + offset' : ''}`;
}

/** Whether a line of this slope takes better solutions of the source to better ones of the target. */
export function keepsOrder({ source, target }: AnyReduction, slope: Exact): boolean {
  return maximises(source) === maximises(target) ? slope.gt(ZERO) : slope.lt(ZERO);
}

/** A line that turned the order of solutions round would promise the opposite of what is meant. */
function orderKeepingLine(
  reduction: AnyReduction,
  line: AnyLine,
  step: Step,
): ReturnType<typeof lineAt> {
  const { slope, offset } = lineAt(line, step);
  if (keepsOrder(reduction, slope)) return { slope, offset };
  const sameGoal = maximises(reduction.source) === maximises(reduction.target);
  throw new Undecided(
    `the slope is ${formatExact(slope)}, but it must be ${sameGoal ? 'positive, as the goals agree' : 'negative, as the goals differ'}`,
  );
}

export function affineBounds(reduction: AnyReduction, line: AnyLine): AnyBounds {
  const { source, target } = reduction;
  const promise = formatLine(line, `source ${source.valueName}`);
  const backRelation = maximises(target) ? '≤' : '≥';
  return {
    forward: {
      formula: `target ${target.valueName} ${atLeastAsGood(target)} ${promise}`,
      bound: (step) => orderKeepingLine(reduction, line, step),
    },
    back: {
      formula: `target ${target.valueName} ${backRelation} ${promise}`,
      bound(step) {
        const { slope, offset } = orderKeepingLine(reduction, line, step);
        return { slope: slope.inverse(), offset: offset.div(slope).neg() };
      },
    },
  };
}

/** Present when the guarantee bounds the image of every solution, both ways. */
export function boundsOf(reduction: AnyReduction): AnyBounds | undefined {
  const { guarantee } = reduction;
  if (guarantee.kind === 'affine') return affineBounds(reduction, guarantee);
  return guarantee.kind === undefined || guarantee.kind === 'bounds' ? guarantee : undefined;
}

/**
 * The guarantee, fitted to the two problems. One may have a threshold of its own for YES. One
 * without a goal has no values, so no promise about them could fail.
 */
export function guaranteeAsMeant(reduction: AnyReduction): AnyGuarantee {
  const { guarantee } = reduction;
  const sides = ['source', 'target'] as const;
  for (const side of sides) {
    const { id, existenceOnly } = withSoundServices(reduction[side]);
    const readsValues =
      guarantee.kind === 'decision'
        ? guarantee[side] !== undefined
        : guarantee.kind !== 'inequalities';
    if (readsValues && existenceOnly) {
      throw new InputError(
        `its guarantee speaks of values, but ${id} has none; give the problem a goal and a value, or promise a decision without a threshold`,
      );
    }
  }
  if (guarantee.kind !== 'decision') return guarantee;
  const [source, target] = sides.map(
    (side) => guarantee[side] ?? withSoundServices(reduction[side]).decision?.threshold,
  );
  return { ...guarantee, source, target };
}
