import { exact, ONE, ZERO } from '../../../../core/exact.ts';
import { range, repeat } from '../../../../core/lists.ts';
import { pathThrough, tightFamily } from './blueprint.ts';

/**
 * Prizes of value 1 alternate with links of value 0 on a path of γ = 1. A block weighs more with a
 * decoy of value 1/N under its prize than with a link, and so every γ on the page is γmin.
 */
export const againstSetPacking = tightFamily(
  {
    id: 'tight-set-packing',
    title: 'set-packing tends to γmin^c = 1/9 of the optimum',
    minSize: 4,
  },
  (ads) => {
    const prizes = Math.floor((ads + 2) / 3);
    const slots = 2 * prizes - 1;
    const path = range(0, slots - 1);
    return {
      slots,
      window: 2,
      reset: false,
      values: [...path.map((ad) => (ad % 2 ? ZERO : ONE)), ...repeat(exact(1, ads), ads - slots)],
      arcs: pathThrough(path),
      gammaDefault: exact(1, 3),
      optimum: exact(prizes),
      argument:
        'Along a path of γ = 1, all m ads of value 1 earn 1 in the 2m − 1 slots. Below slot 1, such an ad earns over 1/3 only under an ad of value 0. So showing j ads of value 1/N leaves room for at most m − j/2 to do so, which loses j/3 or more and gains j/N at most.',
    };
  },
);
