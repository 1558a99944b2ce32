import { type InstanceKind, type Instances, ofKind } from '../core/domain.ts';
import { withContext } from '../core/errors.ts';
import { refuseUnknownFields } from '../core/fields.ts';
import type { Random } from '../core/random.ts';
import { arbitraryOf, sizeUpTo } from './arbitrary.ts';

/** The sizes that a ready-made generator takes. */
export interface Sizes {
  /** Every instance has up to this size. */
  readonly upTo?: number;
  readonly randomUpTo?: number;
  /** For the laws that need no optimum. */
  readonly largeUpTo?: number;
}

export interface SizedKind<I> extends Required<Sizes> {
  readonly name: string;
  /** How "all" falls short of every instance. */
  readonly listed: string;
  all(size: number): Iterable<I>;
  draw(size: number, random: Random): I;
  smaller(instance: I): Iterable<I>;
  sizeOf(instance: I): number;
}

/** Instances that are listed, drawn and shrunk. `sizes` replace those of the kind. */
export function sizedInstances<I>(given: SizedKind<I>, sizes: Sizes = {}): Required<Instances<I>> {
  withContext(given.name, () => refuseUnknownFields(sizes, ['upTo', 'randomUpTo', 'largeUpTo']));
  const { name, listed, all, draw, smaller, sizeOf } = given;
  const { upTo = given.upTo, randomUpTo = given.randomUpTo, largeUpTo = given.largeUpTo } = sizes;
  const kind: InstanceKind<I> = {
    files: {},
    invalidity: () => undefined,
    sizeOf,
    listingNote: () => `, ${listed}`,
    large: { name, large: draw, largeUpTo },
  };
  return {
    name,
    all: ofKind(kind, (size: number) => all(size)),
    upTo,
    random: ofKind(
      kind,
      arbitraryOf((random) => draw(sizeUpTo(randomUpTo, random), random)),
    ),
    smaller,
  };
}
