import { type Condition, firstViolation } from '../../../core/condition.ts';
import { indices } from '../../../core/lists.ts';
import { type Random, seededRandom } from '../../../core/random.ts';
import type { AdAdAuction, Auction } from '../model.ts';
import { adAd } from '../problems.ts';
import { AUDIT_SIZE, auditedAuction, nearTies } from './audit-auctions.ts';
import { quickSweep, thoroughSweep, type Witness, witnessIn } from './bid-sweep.ts';
import type { AllocationRule } from './rule.ts';
import { shrunk, withSimplestBids } from './shrink-witness.ts';

/** The hardest witness, that of color-coding, takes about 300 on average. */
export const DEFAULT_SWEEPS = 4000;

const DRAWS_FOR_ONE_MEMBER = 10_000;

export interface AuditSettings {
  readonly seed: number;
  /** The most bid sweeps to make. */
  readonly sweeps: number;
  readonly instanceClass?: readonly Condition<AdAdAuction>[];
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Audit<A extends Auction> {
  readonly witness: Witness<A> | undefined;
  readonly sweeps: number;
  /** What was swept. */
  readonly scope: string;
}

function randomMember(belongs: (auction: AdAdAuction) => boolean, random: Random): AdAdAuction {
  for (let draws = 0; draws < DRAWS_FOR_ONE_MEMBER; draws++) {
    const auction = auditedAuction(random);
    if (belongs(auction)) return auction;
  }
  throw new Error('no random auction lies in the class that is audited');
}

/** Looks for an ad whose CTR falls as its bid rises, on random auctions and their near ties. */
export function audit(
  rule: AllocationRule<AdAdAuction>,
  { seed, sweeps: budget, instanceClass = [], onProgress }: AuditSettings,
): Audit<AdAdAuction> {
  const random = seededRandom(seed);
  const belongs = (auction: AdAdAuction): boolean =>
    adAd.invalidity(auction) === undefined && firstViolation(instanceClass, auction) === undefined;

  const scope = `random ad-ad auctions with N ≤ ${AUDIT_SIZE.ads} and K ≤ ${AUDIT_SIZE.slots}`;

  let followUps: { auction: AdAdAuction; ad: number }[] = [];
  for (let sweeps = 1; sweeps <= budget; sweeps++) {
    const followUp = followUps.pop();
    const auction = followUp?.auction ?? randomMember(belongs, random);
    const ad = followUp?.ad ?? random.pick(indices(auction.ads));
    const probes = quickSweep(rule, auction, ad);
    const found = witnessIn(auction, ad, probes);
    if (found !== undefined) return { witness: shrunk(rule, found, belongs), sweeps, scope };
    if (followUp === undefined) {
      followUps = nearTies(auction, ad, probes)
        .filter(belongs)
        .map((tied) => ({ auction: tied, ad }));
    }
    onProgress?.(sweeps, budget);
  }
  return { witness: undefined, sweeps: budget, scope };
}

/** Sweeps the bid of each ad in turn, on this one auction. */
export function auditInstance<A extends Auction>(
  rule: AllocationRule<A>,
  auction: A,
  onProgress?: (done: number, total: number) => void,
): Audit<A> {
  const scope = 'the given auction';
  for (const ad of indices(auction.ads)) {
    const found = witnessIn(auction, ad, thoroughSweep(rule, auction, ad));
    if (found !== undefined)
      return { witness: withSimplestBids(rule, found), sweeps: ad + 1, scope };
    onProgress?.(ad + 1, auction.ads.length);
  }
  return { witness: undefined, sweeps: auction.ads.length, scope };
}
