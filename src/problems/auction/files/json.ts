import { InputError } from '../../../core/errors.ts';
import { type Exact, formatExact, ONE, ZERO } from '../../../core/exact.ts';
import {
  booleanField,
  countField,
  exactField,
  idField,
  itemsField,
  objectField,
} from '../../../core/fields.ts';
import type { JsonObject } from '../../../core/json.ts';
import { LIMITS } from '../../../core/limits.ts';
import { repeat } from '../../../core/lists.ts';
import type {
  Ad,
  AdAdAuction,
  CascadeAd,
  CascadeAuction,
  PaperAuction,
  SlotAdAuction,
} from '../model.ts';
import { auctionInvalidity } from '../validity.ts';
import { emptyGamma, gammaField } from './gamma.ts';

export const SLOT_AD_FIELDS = ['slots', 'window', 'reset', 'ads', 'gamma', 'gammaDefault'];
export const AD_AD_FIELDS = [...SLOT_AD_FIELDS, 'prominence'];
export const CASCADE_FIELDS = ['slots', 'ads', 'prominence'];

function plainAd(fields: JsonObject, field: string): Ad {
  return {
    id: idField(fields.id, `${field}.id`),
    quality: exactField(fields.quality, `${field}.quality`, ONE),
    value: exactField(fields.value, `${field}.value`, ONE),
  };
}

function windowedAd(value: unknown, field: string): Ad {
  const fields = objectField(value, field, ['id', 'quality', 'value', 'neutral']);
  const ad = plainAd(fields, field);
  const neutral = fields.neutral !== undefined && booleanField(fields.neutral, `${field}.neutral`);
  return neutral ? { ...ad, neutral } : ad;
}

function cascadeAd(value: unknown, field: string): CascadeAd {
  const fields = objectField(value, field, ['id', 'quality', 'value', 'continuation']);
  const ad = plainAd(fields, field);
  return { ...ad, continuation: exactField(fields.continuation, `${field}.continuation`) };
}

function adsField<A>(value: unknown, read: (value: unknown, field: string) => A): A[] {
  return itemsField(value, 'ads', 'objects such as {"id": "bmw"}', read);
}

function prominenceField(value: unknown, slots: number): Exact[] {
  const given = value === undefined ? [] : itemsField(value, 'prominence', 'numbers', exactField);
  const last = given.at(-1) ?? ONE;
  if (given.length >= slots) return given;
  if (last.lt(ONE)) {
    throw new InputError(
      `prominence: it covers ${given.length} of the ${slots} slots and the rest default to 1, so Λ rises from ${formatExact(last)} to 1 in slot ${given.length + 1}; give a value for each slot`,
    );
  }
  return given.concat(repeat(ONE, slots - given.length));
}

function windowField(value: unknown): number | 'K' {
  if (value === 'K' || value === 'k') return 'K';
  return countField(value, 'window', Number.MAX_SAFE_INTEGER, 'a positive integer or "K"');
}

function windowedFields(fields: JsonObject): Omit<SlotAdAuction, 'model' | 'gamma'> {
  return {
    slots: countField(fields.slots, 'slots', LIMITS.items),
    window: windowField(fields.window),
    reset: booleanField(fields.reset, 'reset'),
    ads: adsField(fields.ads, windowedAd),
    gammaDefault: exactField(fields.gammaDefault, 'gammaDefault', ZERO),
  };
}

function withGamma<A extends PaperAuction>(bare: A, rows: unknown): A {
  // The ads are judged first: a repeated id would otherwise surface as a puzzling γ row.
  const invalidity = auctionInvalidity(bare);
  if (invalidity !== undefined) throw new InputError(invalidity);
  return { ...bare, gamma: gammaField(rows, bare) };
}

export function adAdFromJson(fields: JsonObject): AdAdAuction {
  const common = windowedFields(fields);
  const prominence = prominenceField(fields.prominence, common.slots);
  const gamma = emptyGamma(common.ads.length);
  return withGamma<AdAdAuction>({ model: 'fne-aa', ...common, prominence, gamma }, fields.gamma);
}

export function slotAdFromJson(fields: JsonObject): SlotAdAuction {
  const common = windowedFields(fields);
  const gamma = emptyGamma(common.slots);
  return withGamma<SlotAdAuction>({ model: 'fne-sa', ...common, gamma }, fields.gamma);
}

export function cascadeFromJson(fields: JsonObject): CascadeAuction {
  const slots = countField(fields.slots, 'slots', LIMITS.items);
  const ads = adsField(fields.ads, cascadeAd);
  return { model: 'cascade', slots, ads, prominence: prominenceField(fields.prominence, slots) };
}
