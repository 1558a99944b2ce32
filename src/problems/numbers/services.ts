import { digitsOrText, wrongValue } from '../../core/fields.ts';
import { LIMITS } from '../../core/limits.ts';
import { at } from '../../core/lists.ts';
import type { Figure } from '../../core/services.ts';
import { withNotes } from '../../display/figure.ts';
import { figures } from '../../display/figures.ts';
import type { NumberList } from '../../generators/number-lists.ts';
import type { Selection } from '../sets/selection.ts';

/** A whole number of any size, as digits or as text. */
export function naturalField(value: unknown, field: string): bigint {
  const isRounded = typeof value === 'number' && !Number.isSafeInteger(value);
  const [, digits] = /^\s*\+?(\d+)(\.0*)?\s*$/.exec(digitsOrText(value) ?? '') ?? [];
  if (digits !== undefined && !isRounded) return BigInt(digits);
  throw wrongValue(value, field, 'a whole number of 0 or more, with all its digits');
}

export function naturalInvalidity(field: string, value: unknown): string | undefined {
  if (typeof value === 'bigint' && value >= 0n) return undefined;
  return `${field}: it is ${String(value)}; give a bigint of 0 or more, such as 3n`;
}

export function naturalsInvalidity(field: string, values: readonly bigint[]): string | undefined {
  if (!Array.isArray(values)) return `${field}: give a list of bigints`;
  return values
    .map((value, position) => naturalInvalidity(`${field}[${position}]`, value))
    .find(Boolean);
}

export function sumAt(numbers: readonly bigint[], chosen: Selection): bigint {
  return chosen.reduce((total, index) => total + at(numbers, index), 0n);
}

/** What every problem on a list of numbers has in common. */
export const onNumbers = {
  size: ({ numbers }: NumberList): Record<string, number> => ({ numbers: numbers.length }),
  maxDrawn: { numbers: 40 },
  maxSize: { numbers: LIMITS.items },
};

export function numbersFigure(
  numbers: readonly bigint[],
  chosen: Selection | undefined,
  note: string,
): Figure {
  return withNotes(
    figures.table(
      numbers.map((number) => ({ number })),
      chosen,
    ),
    [note],
  );
}
