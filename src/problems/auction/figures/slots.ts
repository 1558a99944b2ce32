import { formatExact, isOne } from '../../../core/exact.ts';
import { at, indices } from '../../../core/lists.ts';
import type { Figure } from '../../../core/services.ts';
import { barColumn, boxColumn, drawnTable, textColumn } from '../../../display/columns.ts';
import { roughly } from '../../../display/figure.ts';
import { describeAllocation } from '../files/describe.ts';
import { type Allocation, type Auction, prominenceOf } from '../model.ts';
import { slotRates, slotWelfare } from '../welfare.ts';

/** The page from the top: each slot with its ad and its CTR, and unless left out, its welfare. */
export function slotsFigure(auction: Auction, allocation: Allocation, withWelfare = true): Figure {
  const slots = indices(allocation);
  const rates = slotRates(auction, allocation);
  const prominence = slots.map((slot) => prominenceOf(auction, slot));
  const ids = allocation.map((ad) => (ad === null ? null : at(auction.ads, ad).id));
  const shares = slotWelfare(auction, allocation).map(formatExact);
  return drawnTable(
    [
      textColumn(
        'slot',
        slots.map((slot) => String(slot + 1)),
      ),
      ...(prominence.every(isOne) ? [] : [textColumn('Λ', prominence.map(formatExact))]),
      boxColumn('ad', ids),
      barColumn('CTR', rates.map(formatExact), rates.map(roughly)),
      ...(withWelfare ? [textColumn('CTR·v', shares)] : []),
    ],
    slots.length,
    `The allocation ${describeAllocation(auction, allocation)}, with CTRs ${rates.map(formatExact).join(', ')}.`,
  );
}
