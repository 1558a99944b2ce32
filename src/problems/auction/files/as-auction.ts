import type { Digraph } from '../../../core/digraph.ts';
import { InputError, quote } from '../../../core/errors.ts';
import { type Exact, isZero, ONE, ZERO } from '../../../core/exact.ts';
import { LIMITS } from '../../../core/limits.ts';
import { at, firstRepeat, repeat } from '../../../core/lists.ts';
import type { GraphView } from '../../../core/services.ts';
import { tooManyArcs } from '../../../formats/graphs/adjacency.ts';
import type { ReadGraph } from '../../../formats/graphs/reader.ts';
import { lookupAmong } from '../../../formats/json/ids.ts';
import { followers } from '../contextual-graph.ts';
import { type Ad, type AdAdAuction, adIds, gammaOf } from '../model.ts';
import { describeModel } from './describe.ts';
import { emptyGamma } from './gamma.ts';

/** What an auction has besides its ads and its contextual graph. */
export interface SlotOptions {
  readonly adsSlots?: number;
  readonly adsProminence?: readonly Exact[];
  readonly adsWindow?: number | 'K';
  readonly adsReset?: boolean;
}

/** The ad-ad auction whose γ are the weights of a graph. An ad need not be a vertex. */
export function asAuction(
  { graph, weights = [] }: ReadGraph,
  ads: readonly Ad[],
  options: SlotOptions,
  notes: string[],
): AdAdAuction {
  const adOf = lookupAmong(
    ads.map(({ id }) => id),
    'ad',
    'ads',
    'add a row for it to the table of --ads',
  );
  const adAt = graph.vertices.map((id) => adOf(id, `vertex ${quote(id)}`));
  const [first] = firstRepeat(adAt) ?? [];
  if (first !== undefined) {
    throw new InputError(
      `two vertices spell ${quote(at(graph.vertices, first))} in different Unicode forms; use one`,
    );
  }
  const vertices = new Set(adAt);
  const outside = ads.find((_, ad) => !vertices.has(ad));
  if (outside !== undefined) {
    notes.push(`ads that are no vertex, such as ${quote(outside.id)}, have γ = 0 throughout`);
  }
  const table = [...emptyGamma(ads.length)];
  for (const [vertex, row] of weights.entries()) {
    const entries = [...row].filter(([, value]) => !isZero(value));
    table[at(adAt, vertex)] = new Map(entries.map(([lower, value]) => [at(adAt, lower), value]));
  }
  const slots = options.adsSlots ?? options.adsProminence?.length ?? ads.length;
  const auction: AdAdAuction = {
    model: 'fne-aa',
    slots,
    window: options.adsWindow ?? 1,
    reset: options.adsReset ?? false,
    ads,
    prominence: options.adsProminence ?? repeat(ONE, slots),
    gamma: table,
    gammaDefault: ZERO,
  };
  notes.push(`read as an auction with ${describeModel(auction)}`);
  return auction;
}

function contextualGraph(auction: AdAdAuction): Digraph {
  const { ads, gammaDefault } = auction;
  const fullRows = isZero(gammaDefault) ? 2 * ads.filter((ad) => ad.neutral).length : ads.length;
  if (fullRows * (ads.length - 1) > LIMITS.arcs) throw tooManyArcs();
  return { vertices: adIds(auction), successors: followers(auction).map((row) => new Set(row)) };
}

export function auctionAsGraph(auction: AdAdAuction, notes: string[]): GraphView {
  notes.push(
    'only the contextual graph (the pairs with γ > 0) is written; the slots, window, reset, Λ, qualities and values are lost',
  );
  return {
    graph: contextualGraph(auction),
    weights: { name: 'γ', of: (upper, lower) => gammaOf(auction, upper, lower) },
  };
}
