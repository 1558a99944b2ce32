import { formatExact } from '../../../core/exact.ts';
import { at } from '../../../core/lists.ts';
import { type Markup, markup } from '../../../core/markup.ts';
import type { Editor } from '../../../core/services.ts';
import { arrows, button, control, movedOneStep, swapped } from '../../../display/controls.ts';
import type { Allocation, Auction } from '../model.ts';
import { slotRates, slotWelfare } from '../welfare.ts';

function slotEditor(auction: Auction, allocation: Allocation): Markup {
  const [rates, shares] = [slotRates(auction, allocation), slotWelfare(auction, allocation)];
  const rows = allocation.map((shown, slot) => {
    const options = auction.ads.map(
      ({ id }, ad) => markup`<option value="${ad}" ${ad === shown && 'selected'}>${id}</option>`,
    );
    return markup`<tr><th scope="row">${slot + 1}</th>
      <td><select ${control('place', slot)} aria-label="Ad in slot ${slot + 1}" class="${shown === null && 'empty'}"><option value="">(empty)</option>${options}</select></td>
      <td data-rate>${formatExact(at(rates, slot))}</td><td>${formatExact(at(shares, slot))}</td>
      <td class="controls">${arrows(slot, 'the ad in slot')}${button('blank', '×', slot, `Blank slot ${slot + 1}`)}</td></tr>`;
  });
  return markup`<table class="editor"><thead><tr><th>slot</th><th>ad</th><th>CTR</th><th>CTR·v</th><td class="controls"></td></tr></thead><tbody>${rows}</tbody></table>`;
}

export const allocationEditor: Editor<Auction, Allocation> = {
  controls: slotEditor,
  edit(_posed, allocation, edit, slot, choice) {
    if (edit === 'up' || edit === 'down') return movedOneStep(allocation, edit, slot);
    const ad = choice === '' ? null : Number(choice);
    // An ad that stands elsewhere changes places with the one here.
    return ad !== null && allocation.includes(ad)
      ? swapped(allocation, slot, allocation.indexOf(ad))
      : allocation.with(slot, ad);
  },
};
