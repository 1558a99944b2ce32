import { sumBy } from 'es-toolkit';
import { matchingToSlotAd } from '../../../../reductions/matching-to-slot-ad.ts';
import { type Exact, exact, ONE, ZERO } from '../../../core/exact.ts';
import { defineFamily } from '../../../core/family.ts';
import { at, range, repeat } from '../../../core/lists.ts';
import type { Random } from '../../../core/random.ts';
import { applyReduction } from '../../../core/reduction.ts';
import { sortedRow } from '../../parts/family-parts.ts';
import { plantedMatching } from '../../sets/planted-matching.ts';
import type { Selection } from '../../sets/selection.ts';
import { elementsOf, type TripleSystem } from '../../sets/triple-system.ts';
import type { Ad, AdAdAuction, Allocation, SlotAdAuction } from '../model.ts';
import { adAd, slotAd } from '../problems.ts';

// Two auctions whose optimal allocations are the perfect matchings of a `planted-matching` system.

/** Both have the size of that system. The ad-ad auction has q² entries of γ. */
const SIZES = { unit: 'elements of each side', minSize: 1, maxSize: 1000, hardFrom: 80 };

function plantedSystem(side: number, random: Random): { system: TripleSystem; planted: Selection } {
  const { instance, known } = plantedMatching.generate(side, random);
  return { system: instance, planted: known?.solution ?? [] };
}

export const hiddenMatchingSlotAd = defineFamily<SlotAdAuction, Allocation>({
  ...SIZES,
  id: 'hidden-matching-slot-ad',
  problem: slotAd,
  title: 'A slot-ad auction that is optimal only where it shows a hidden perfect matching',
  generate(side, random) {
    const { system, planted } = plantedSystem(side, random);
    const step = applyReduction(matchingToSlotAd, system);
    const argument = `Only ${3 * side + 1} ads are worth anything, and each earns 1 at most.`;
    return {
      instance: step.target,
      known: { solution: matchingToSlotAd.forward(step, planted), argument },
    };
  },
});

/**
 * Under an anchor, the page reads x, t, y, z, x, t, y, z, …, with an ad for each element and each
 * triple t. The pairs with γ > 0 tie t to its x and its y. With window 2, z feels γ(t, y), and that
 * ties t to its z: if t and z have the levels a and b, they earn 25q² − a² and 2ab, which together
 * fall short of 25q² + b² by (a − b)².
 */
export const hiddenMatchingAdAd = defineFamily<AdAdAuction, Allocation>({
  ...SIZES,
  id: 'hidden-matching-ad-ad',
  problem: adAd,
  title:
    'An ad-ad auction with window 2 that is optimal only where it shows a hidden perfect matching',
  generate(q, random) {
    const { system, planted } = plantedSystem(q, random);
    const levelOf = (z: number): number => 3 * q + 1 + z;
    const ad = (id: string, value: number): Ad => ({ id, quality: ONE, value: exact(value) });
    const ads = [
      ...[...system.x, ...system.y].map((id) => ad(id, 0)),
      ...system.z.map((id, z) => ad(id, 8 * q * levelOf(z))),
      ...system.triples.map(([, , z], t) => ad(`t${t + 1}`, 25 * q * q - levelOf(z) ** 2)),
      ad('anchor', 100 * q * q),
    ];
    const anchor = ads.length - 1;
    const blockOf = (t: number): [number, number, number, number] => {
      const [x, y, z] = elementsOf(system, at(system.triples, t));
      return [x, 3 * q + t, y, z];
    };

    const rows = ads.map((): [number, Exact][] => []);
    for (const [t, triple] of system.triples.entries()) {
      const [x, own, y, z] = blockOf(t);
      at(rows, x).push([own, ONE]);
      at(rows, own).push([y, exact(levelOf(triple[2]), 4 * q)]);
      at(rows, y).push([z, ONE]);
    }
    for (const upper of [...range(2 * q, 3 * q - 1), anchor])
      rows[upper] = range(0, q - 1).map((x) => [x, ONE]);

    const slots = 4 * q + 1;
    const layout = { slots, prominence: repeat(ONE, slots), window: 2, reset: false };
    return {
      instance: { model: 'fne-aa', ...layout, ads, gamma: rows.map(sortedRow), gammaDefault: ZERO },
      known: {
        optimum: 100 * q * q + sumBy(range(0, q - 1), (z) => 25 * q * q + levelOf(z) ** 2),
        solution: [anchor, ...planted.flatMap(blockOf)],
        argument: `With q = ${q}: the anchor earns 100q², and only in slot 1, where any other ad gains less. Below it, charge 16q² to each t that earns, and b² + 9q² to each z of level b that earns. There are at most q of each, and each takes two slots. That covers what they earn, but for at most 7q² where z follows a t that earns nothing. Such a t takes one more slot, and two slots are worth 16q² or more.`,
      },
    };
  },
});
