// Each is declared once, so that one flag can serve a family, a reduction and `worst` alike.

import { LIMITS } from '../../core/limits.ts';
import type { OptionDefinition } from '../../core/options.ts';

export const SLOTS: OptionDefinition = {
  type: 'integer',
  min: 1,
  max: LIMITS.items,
  description: 'the number of slots',
};

export const WINDOW: OptionDefinition = {
  type: 'integer',
  min: 1,
  max: 999_999_999,
  choices: ['K'],
  description: 'the window: a number, or K',
};

export const RESET: OptionDefinition = {
  type: 'boolean',
  description: 'an empty slot has γ = 1, not 0',
};

export const GAMMA_MIN_OPTION: OptionDefinition = { type: 'fraction', description: 'γmin' };

/** Those of the families of auctions. Each family has its own defaults. */
export interface AuctionOptions {
  readonly slots?: number;
  readonly window?: number | 'K';
  readonly reset?: boolean;
}

export function slotsFor(ads: number, { slots = Math.min(ads, 10) }: AuctionOptions): number {
  return slots;
}
