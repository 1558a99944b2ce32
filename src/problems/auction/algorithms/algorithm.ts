import { pick } from 'es-toolkit';
import {
  type Algorithm,
  defineAlgorithm,
  type Outcome,
  type RunSettings,
} from '../../../core/algorithm.ts';
import type { Condition } from '../../../core/condition.ts';
import type { Exact } from '../../../core/exact.ts';
import { LIMITS } from '../../../core/limits.ts';
import type { OptionDefinitions } from '../../../core/options.ts';
import type { AdAdAuction, Allocation } from '../model.ts';
import { adAd } from '../problems.ts';

/** Choices that an algorithm leaves open. Each algorithm has its own defaults. */
export interface Tuning {
  readonly seed?: number;
  /** K′ of color coding; 'all' switches that approximation off. */
  readonly topSlots?: number | 'all';
  /** δ and ε of color coding; 0 switches each off. */
  readonly delta?: Exact;
  readonly epsilon?: Exact;
  /** 2^−τ, given outright in place of ε. */
  readonly roundingBase?: Exact;
  readonly colorings?: 'random' | 'perfect';
  /** The chance allowed that random colorings miss the best allocation. */
  readonly failure?: Exact;
  readonly packing?: 'exact' | 'greedy' | 'local-search';
}

export type TunedSettings = RunSettings & Tuning;

export const TUNING = {
  topSlots: {
    type: 'integer',
    min: 1,
    max: LIMITS.items,
    choices: ['all'],
    description: 'K′, or "all" (default: ⌈log N⌉)',
  },
  delta: { type: 'fraction', description: 'δ; 0 is off (default: 1/10)' },
  epsilon: { type: 'fraction', description: 'ε; 0 is off (default: 1/10)' },
  roundingBase: { type: 'fraction', description: '2^−τ, in place of ε' },
  colorings: {
    type: 'text',
    choices: ['random', 'perfect'],
    description: 'where colorings come from',
  },
  failure: { type: 'fraction', description: 'the chance that random colorings may fail' },
  packing: {
    type: 'text',
    choices: ['local-search', 'greedy', 'exact'],
    description: 'how sets are packed',
  },
} satisfies OptionDefinitions;

export interface AuctionAlgorithmDefinition {
  readonly id: string;
  readonly title: string;
  readonly tuning?: readonly (keyof typeof TUNING)[];
  readonly instanceClass: readonly Condition<AdAdAuction>[];
  allocate(
    auction: AdAdAuction,
    settings: TunedSettings,
  ): { solution: Allocation } & Partial<Pick<Outcome, 'optimal' | 'details'>>;
}

export type AuctionAlgorithm = Algorithm<AdAdAuction, Allocation> &
  Pick<AuctionAlgorithmDefinition, 'instanceClass' | 'allocate'>;

/** An algorithm for a class of ad-ad auctions. */
export function auctionAlgorithm(definition: AuctionAlgorithmDefinition): AuctionAlgorithm {
  const { tuning = [], allocate, instanceClass, ...names } = definition;
  const options = pick(TUNING, tuning);
  const algorithm = defineAlgorithm({
    ...names,
    problem: adAd,
    options,
    instanceClass,
    search: allocate,
  });
  return { ...algorithm, instanceClass, allocate };
}
