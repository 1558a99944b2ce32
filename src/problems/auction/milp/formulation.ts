import { type Exact, exact, isZero, min, ONE, times, ZERO } from '../../../core/exact.ts';
import { commonStep, type Formulation, type Milp } from '../../../core/formulation.ts';
import { type LinearTerm, ModelBuilder, minus, plus } from '../../../core/linear-model.ts';
import { at, indices, range } from '../../../core/lists.ts';
import {
  type Allocation,
  type Auction,
  adIds,
  type Occupant,
  prominenceOf,
  reach,
  worth,
} from '../model.ts';
import { mostExits, occupantsOf, passagesOf, type SlotPassage } from './passages.ts';

/** Attention that reaches an occupant: `gamma` times the variable `flow`. */
interface Inflow {
  readonly flow: number;
  readonly gamma: Exact;
  /** The flow never exceeds 1/`decay`. Without this, the relaxation shows an ad many times over. */
  readonly decay: Exact;
}

// Rounding down keeps a decay valid, and its digits from growing with each slot.
const DECAY_DIGITS = 3;
const LARGEST_DECAY = exact(1000);

function decayAfter(supply: readonly Inflow[]): Exact {
  const decays = supply.map(({ decay, gamma }) => decay.div(gamma));
  return decays.reduce(min, LARGEST_DECAY).floor(DECAY_DIGITS);
}

/**
 * Binaries put ads in slots. Attention flows down from each slot where a window starts: there an
 * occupant has as much as its binary, and no occupant hands on more than it got.
 */
class AuctionMilp implements Milp<Allocation> {
  readonly model = new ModelBuilder('maximise');
  readonly valueStep: Exact;
  /** This list, and each other one over the occupants, is by `place`. */
  private readonly occupants: Occupant[];
  private readonly worths: Exact[];
  private readonly passages: SlotPassage[][];
  /** For each slot, the binaries of its occupants. */
  private readonly shown: number[][];

  constructor(private readonly auction: Auction) {
    this.occupants = occupantsOf(auction);
    this.worths = [...auction.ads.map(worth), ZERO];
    this.passages = passagesOf(auction);
    this.shown = range(0, auction.slots - 1).map((slot) => this.addSlot(slot));
    for (const ad of indices(auction.ads)) {
      this.model.require(plus(this.shown.map((slot) => at(slot, ad))), '≤', ONE);
    }
    for (const top of range(0, auction.slots - 1 - reach(auction))) this.addWindow(top);
    this.valueStep = this.welfareStep();
  }

  solutionAt(isSet: (variable: number) => boolean): Occupant[] {
    return this.shown.map((slot) => this.occupants[slot.findIndex(isSet)] ?? null);
  }

  /** The empty slot comes after the ads. */
  private place(occupant: Occupant): number {
    return occupant ?? this.auction.ads.length;
  }

  private addSlot(slot: number): number[] {
    const choices = this.worths.map((value, place) =>
      this.model.binary(['y', slot + 1, place + 1], slot === 0 ? value : ZERO),
    );
    this.model.require(plus(choices), '=', ONE);
    return choices;
  }

  private addWindow(top: number): void {
    let inflows = at(this.shown, top).map((flow) => [{ flow, gamma: ONE, decay: ONE }]);
    for (const slot of range(top + 1, top + reach(this.auction))) {
      inflows = this.passDown(inflows, top, slot);
      for (const [place, arriving] of inflows.entries()) {
        const flows = arriving.map(({ flow, decay }): LinearTerm => [flow, decay]);
        const isShown = minus([at(at(this.shown, slot), place)]);
        if (flows.length > 0) this.model.require([...flows, ...isShown], '≤', ZERO);
      }
    }
  }

  /** From what reaches each occupant above `slot` to what reaches each occupant in it. */
  private passDown(above: readonly Inflow[][], top: number, slot: number): Inflow[][] {
    const isLast = slot === top + reach(this.auction);
    // The first window earns for all its slots, and each later one for its last.
    const prominence = top === 0 || isLast ? prominenceOf(this.auction, slot) : ZERO;
    const below = this.occupants.map((): Inflow[] => []);

    for (const { uppers, exits } of at(this.passages, slot - 1)) {
      const supply = uppers.flatMap((upper) => at(above, this.place(upper)));
      if (supply.length === 0) continue;
      const decay = decayAfter(supply);
      const flows: number[] = [];
      for (const { lower, gamma } of exits) {
        const [from, to] = [this.place(at(uppers, 0)), this.place(lower)];
        const earning = times(times(prominence, gamma), at(this.worths, to));
        if (isLast && isZero(earning)) continue;
        const flow = this.model.continuous(['f', top + 1, slot + 1, from + 1, to + 1], earning);
        flows.push(flow);
        at(below, to).push({ flow, gamma, decay });
      }
      const received = supply.map(({ flow, gamma }): LinearTerm => [flow, gamma.neg()]);
      if (flows.length > 0) this.model.require([...plus(flows), ...received], '≤', ZERO);
    }
    return below;
  }

  /** Welfare is a sum of products: one worth, one Λ, and at most `reach` of the γ. */
  private welfareStep(): Exact {
    const { auction } = this;
    const gammas = [...new Set(this.passages)]
      .flat()
      .flatMap(({ exits }) => exits.map(({ gamma }) => gamma));
    const prominences = indices(this.shown).map((slot) => prominenceOf(auction, slot));
    return commonStep([ONE, ...new Set(gammas)])
      .pow(reach(auction))
      .mul(commonStep(prominences))
      .mul(commonStep(this.worths));
  }
}

export function auctionFormulation(auction: Auction): Formulation<Allocation> {
  const { slots, ads } = auction;
  const steps = (slots - reach(auction)) * reach(auction);
  return {
    maxVariables: slots * (ads.length + 1) + steps * mostExits(auction),
    legend: () => ({
      meaning: `y_S_A = 1 puts ad A in slot S, and ${ads.length + 1} is no ad`,
      noun: 'ad',
      ids: adIds(auction),
    }),
    build: () => new AuctionMilp(auction),
  };
}
