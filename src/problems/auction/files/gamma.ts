import { InputError } from '../../../core/errors.ts';
import type { Exact } from '../../../core/exact.ts';
import { countField, exactField, listField, numberText, rowField } from '../../../core/fields.ts';
import { at, repeat } from '../../../core/lists.ts';
import { type IdLookup, lookupAmong } from '../../../formats/json/ids.ts';
import { type Auction, adIds, adName, type GammaTable, type PaperAuction } from '../model.ts';

/** Shared by all rows without entries: a small file can ask for two million of them. */
const NO_ENTRIES: ReadonlyMap<number, Exact> = new Map();

export function emptyGamma(rows: number): GammaTable {
  return repeat(NO_ENTRIES, rows);
}

export function adLookup(auction: Auction): IdLookup {
  return lookupAmong(adIds(auction), 'ad', 'ads');
}

/** Tables repeat a few values many times, so each is parsed and stored once. */
function sharingExactField(): (value: unknown, field: string) => Exact {
  const parsed = new Map<string, Exact>();
  return (value, field) => {
    const text = numberText(value, field);
    const known = parsed.get(text);
    if (known !== undefined) return known;
    const fresh = exactField(text, field);
    parsed.set(text, fresh);
    return fresh;
  };
}

/** The table of an auction that is valid and, so far, has an empty one. */
export function gammaField(value: unknown, auction: PaperAuction): GammaTable {
  if (value === undefined) return auction.gamma;
  const byAd = auction.model === 'fne-aa';
  const columns = byAd ? ['upper ad id', 'lower ad id', 'γ'] : ['slot from 1', 'ad id', 'γ'];
  const adOf = adLookup(auction);
  const gammaOf = sharingExactField();
  const rowOf = (first: unknown, field: string): number =>
    byAd ? adOf(first, field) : countField(first, `${field} (slot)`, auction.slots) - 1;

  const listed = listField(value, 'gamma', `rows [${columns.join(', ')}]`);
  const table = repeat<Map<number, Exact> | undefined>(undefined, auction.gamma.length);
  for (const [position, item] of listed.entries()) {
    const field = `gamma[${position}]`;
    const [first, second, gamma] = rowField(item, field, columns);
    const row = rowOf(first, field);
    const ad = adOf(second, field);
    const entries = table[row] ?? new Map<number, Exact>();
    if (entries.has(ad)) {
      const earlier = listed.findIndex((other) => {
        const cells = rowField(other, field, columns);
        return rowOf(cells[0], field) === row && adOf(cells[1], field) === ad;
      });
      const pair = `[${byAd ? adName(auction, row) : row + 1}, ${adName(auction, ad)}]`;
      throw new InputError(
        `${field}: ${pair} is listed twice, first as gamma[${earlier}]; keep one`,
      );
    }
    table[row] = entries.set(ad, gammaOf(gamma, field));
  }
  return table.map((entries, row) => entries ?? at(auction.gamma, row));
}
