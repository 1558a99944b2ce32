import type { Budget, SearchOutcome } from '../../../core/budget.ts';
import type { Allocation, Auction } from '../model.ts';
import { Backoff } from './backoff.ts';
import { type Basics, beamSearch, completeSearch, type Search } from './beam-search.ts';
import { Blocks } from './blocks.ts';
import { choicesFor } from './choices.ts';
import { FloatAuction } from './floats.ts';
import { greedyOccupants } from './greedy.ts';
import { Incumbent } from './incumbent.ts';
import { LagrangianBound } from './lagrangian.ts';
import { prefixOf } from './prefix.ts';
import { prepare } from './prepared.ts';
import { searchSmall } from './small-search.ts';
import { WalkTable } from './walk-table.ts';

/** These change time and memory, never the optimum. Tests set them to reach every branch. */
interface Tuning {
  /** Nodes that the search for small auctions gets. */
  readonly maxSmallNodes: number;
  /** Of a walk table. Beyond either limit, the search does without one. */
  readonly maxStates: number;
  readonly maxAds: number;
  /** Moves held at once. */
  readonly maxMoves: number;
  /** Prefixes of each length in the first beam search. */
  readonly firstWidth: number;
}

const TUNING: Tuning = {
  maxSmallNodes: 5000,
  maxStates: 2 ** 22,
  maxAds: 5000,
  maxMoves: 2 ** 21,
  firstWidth: 4,
};

/** In place of a table: no slot earns more than one unit. */
function noWalks({ ads, slots }: Auction, blocks: Blocks): Search['walks'] {
  return {
    multipliers: new Float64Array(ads.length + 1),
    blocks,
    below: (slot) => slots - 1 - slot,
  };
}

/** Ever wider beam searches, with better multipliers in between, until one leaves nothing out. */
function widen(basics: Basics, tuning: Tuning): void {
  const { prepared, floats, incumbent, budget } = basics;
  const { ads, slots } = prepared.auction;
  const blocks = new Blocks(prepared);
  const states = ads.length * slots * blocks.grid.length;
  const fits = ads.length <= tuning.maxAds && states <= tuning.maxStates;
  const table = fits ? new WalkTable(floats, blocks) : undefined;
  const lagrangian = table && new LagrangianBound(table, basics);
  const walks = table ?? noWalks(prepared.auction, blocks);
  const search = { ...basics, walks, exactBound: new Backoff() };

  const widest = Math.ceil(tuning.maxMoves / ads.length);
  for (let width = tuning.firstWidth; width <= widest; width *= 4) {
    const leftOut = beamSearch(search, width);
    if (budget.stopped || incumbent.rulesOut(leftOut)) return;
    incumbent.noteBound(leftOut);
    lagrangian?.improve(width);
  }
  completeSearch(search, Math.ceil(widest / slots));
}

/** Branch and bound for any auction. */
export function searchAuction(
  auction: Auction,
  budget: Budget,
  tuning: Tuning = TUNING,
): SearchOutcome<Allocation> {
  const prepared = prepare(auction);
  const floats = new FloatAuction(prepared);
  const incumbent = new Incumbent(prepared, floats);
  const basics = { prepared, floats, choices: choicesFor(prepared, budget), incumbent, budget };
  if (searchSmall(basics, tuning.maxSmallNodes)) return incumbent.proven();

  incumbent.consider(prefixOf(prepared, greedyOccupants(prepared, floats)));
  if (!budget.stopped) widen(basics, tuning);
  return budget.stopped ? incumbent.unproven() : incumbent.proven();
}
