import { withoutReset } from '../../classes.ts';
import { reach } from '../../model.ts';
import { auctionAlgorithm } from '../algorithm.ts';
import { type ColorfulSearch, searchColorings } from './search.ts';
import { topSlotCount, topSlotShare } from './top-slots.ts';
import { WindowTable } from './window-table.ts';

/** Maximal in range: the range is every gapless allocation that one of the colorings makes colorful. */
export const windowColorCoding = auctionAlgorithm({
  id: 'window-color-coding',
  title: 'Section 8: color coding on the top K′ slots, for a short window',
  tuning: ['topSlots', 'colorings', 'failure'],
  instanceClass: [withoutReset],
  allocate(auction, settings) {
    const slots = topSlotCount(auction, settings);
    const window = Math.max(1, Math.min(reach(auction), slots - 1));
    const search: ColorfulSearch = {
      id: 'window-color-coding',
      slots,
      remembered: window,
      ratio: topSlotShare(auction, slots),
      prepare: () => new WindowTable(auction, slots, window),
    };
    return searchColorings(auction, search, settings);
  },
});
