import type { CasePart } from '../../../core/domain.ts';
import { instancePart, type Written } from '../../../core/notation.ts';
import { indexListNotation } from '../../parts/index-lists.ts';
import { type Allocation, type Auction, adIds, fromTop } from '../model.ts';
import { describeAuction } from './describe.ts';
import { adLookup } from './gamma.ts';
import {
  AD_AD_FIELDS,
  adAdFromJson,
  CASCADE_FIELDS,
  cascadeFromJson,
  SLOT_AD_FIELDS,
  slotAdFromJson,
} from './json.ts';
import { auctionFields } from './write.ts';

const READERS = {
  'fne-aa': { fields: AD_AD_FIELDS, read: adAdFromJson },
  'fne-sa': { fields: SLOT_AD_FIELDS, read: slotAdFromJson },
  cascade: { fields: CASCADE_FIELDS, read: cascadeFromJson },
};

export function auctionNotation<A extends Auction>(model: A['model']): Written<A, Allocation> {
  const { fields, read } = READERS[model];
  return {
    id: model,
    layout: { fields, unordered: ['gamma'], read: (json) => read(json) as A, write: auctionFields },
    describe: describeAuction,
    ...indexListNotation<A, Allocation>({
      ids: adIds,
      lookup: adLookup,
      // Only a short list is padded: `fromTop` would hide the surplus of a long one.
      padded: (auction, entries) =>
        entries.length < auction.slots ? fromTop(auction, entries) : entries,
    }),
  };
}

export function auctionPart(auction: Auction, name = 'instance'): CasePart {
  return instancePart(auctionNotation(auction.model), auction, name);
}
