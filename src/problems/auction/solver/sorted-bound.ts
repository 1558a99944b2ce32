import { ONE, ZERO } from '../../../core/exact.ts';
import { exceeds, plus, product, type Ratio } from '../../../solvers/unreduced-fraction.ts';
import { prominenceOf } from '../model.ts';
import { type Page, windowStart } from './page.ts';
import { carriedTo, type Prefix } from './prefix.ts';

/** Leaving links out only raises the bound, and keeps its terms short on a long page. */
const MAX_LINKS = 64;

/** For each slot below the prefix, a cap on Γ in it and in every lower slot. */
function rateCaps(page: Page, prefix: Prefix): Ratio[] {
  const caps: Ratio[] = [];
  let [links, decay]: [number, Ratio] = [0, ONE];
  for (let slot = prefix.filled; slot < page.auction.slots; slot++) {
    const unknown = slot + 1 - Math.max(prefix.filled, windowStart(page, slot));
    for (; links < Math.min(unknown, MAX_LINKS); links++) {
      decay = product(decay, page.strongestLink);
    }
    const attention = product(carriedTo(page, prefix, slot), decay);
    caps.push(product(attention, prominenceOf(page.auction, slot)));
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
export function sortedBound(page: Page, prefix: Prefix, isShown: ArrayLike<number>): Ratio {
  const caps = rateCaps(page, prefix);
  let [rest, next]: [Ratio, number] = [ZERO, 0];
  for (const ad of page.ranked) {
    if (next === caps.length) break;
    if (!isShown[ad]) rest = plus(rest, product(caps[next++] as Ratio, page.worths[ad] as Ratio));
  }
  return plus(prefix.welfare, rest);
}
