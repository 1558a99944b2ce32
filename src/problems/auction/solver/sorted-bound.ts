import { ONE, ZERO } from '../../../core/exact.ts';
import { exceeds, plus, product, type Ratio } from '../../../solvers/unreduced-fraction.ts';
import { prominenceOf } from '../model.ts';
import { carriedTo, type Prefix } from './prefix.ts';
import { type PreparedAuction, windowStart } from './prepared.ts';

/** Leaving links out only raises the bound, and keeps its terms short on a long page. */
const MAX_LINKS = 64;

/** For each slot below the prefix, a cap on Γ in it and in every lower slot. */
function rateCaps(prepared: PreparedAuction, prefix: Prefix): Ratio[] {
  const caps: Ratio[] = [];
  let [links, decay]: [number, Ratio] = [0, ONE];
  for (let slot = prefix.filled; slot < prepared.auction.slots; slot++) {
    const unknown = slot + 1 - Math.max(prefix.filled, windowStart(prepared, slot));
    for (; links < Math.min(unknown, MAX_LINKS); links++) {
      decay = product(decay, prepared.strongestLink);
    }
    const attention = product(carriedTo(prepared, prefix, slot), decay);
    caps.push(product(attention, prominenceOf(prepared.auction, slot)));
  }
  for (let index = caps.length - 1; index > 0; index--) {
    const lower = caps[index] as Ratio;
    if (exceeds(lower, caps[index - 1] as Ratio)) caps[index - 1] = lower;
  }
  return caps;
}

/**
 * An exact bound on every allocation that starts with the prefix. By the rearrangement inequality,
 * falling caps earn most from the remaining ads in falling order of worth.
 */
export function sortedBound(
  prepared: PreparedAuction,
  prefix: Prefix,
  isShown: ArrayLike<number>,
): Ratio {
  const caps = rateCaps(prepared, prefix);
  let [rest, next]: [Ratio, number] = [ZERO, 0];
  for (const ad of prepared.ranked) {
    if (next === caps.length) break;
    if (!isShown[ad])
      rest = plus(rest, product(caps[next++] as Ratio, prepared.worths[ad] as Ratio));
  }
  return plus(prefix.welfare, rest);
}
