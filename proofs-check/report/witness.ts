import { type Exact, exact, formatExact, ZERO } from '../../src/core/exact.ts';
import { exactField, listField } from '../../src/core/fields.ts';
import type { JsonObject } from '../../src/core/json.ts';
import { at } from '../../src/core/lists.ts';
import { type Content, markup } from '../../src/core/markup.ts';
import { instanceOf } from '../../src/core/notation.ts';
import { instanceFigures } from '../../src/display/draw.ts';
import { inlineSvg } from '../../src/display/figure.ts';
import { colorCoding } from '../../src/problems/auction/algorithms/color-coding/color-coding.ts';
import { setPackingAlgorithm } from '../../src/problems/auction/algorithms/set-packing.ts';
import { bidPlot } from '../../src/problems/auction/figures/bid-plot.ts';
import { slotsFigure } from '../../src/problems/auction/figures/slots.ts';
import {
  type Probe,
  probe,
  thoroughSweep,
} from '../../src/problems/auction/mechanisms/bid-sweep.ts';
import { type AllocationRule, ruleOf } from '../../src/problems/auction/mechanisms/rule.ts';
import type { Auction } from '../../src/problems/auction/model.ts';
import { adAd, posedAuction } from '../../src/problems/auction/problems.ts';
import { figure } from '../../src/report/page/marks.ts';
import { WITNESSES } from '../certificates/witnesses.ts';
import { typeset } from './typeset.ts';

interface Experiment {
  readonly algorithm: string;
  readonly rule: AllocationRule;
  readonly bids: readonly unknown[];
}

/** How to run each certified witness again, by what it refutes. */
const EXPERIMENTS = new Map<string, (given: JsonObject) => Experiment>([
  [
    'monotone/color-coding',
    (given) => ({
      algorithm: `color-coding on all slots, with 2^−τ = ${given['2^−τ']} and δ = ${given.δ}`,
      rule: ruleOf(colorCoding, {
        topSlots: 'all',
        roundingBase: exactField(given['2^−τ'], '2^−τ'),
        delta: exactField(given.δ, 'δ'),
      }),
      bids: [given['low bid'], given['high bid']],
    }),
  ],
  [
    'monotone/set-packing',
    (given) => ({
      algorithm: 'set-packing',
      rule: ruleOf(setPackingAlgorithm),
      bids: listField(given.bids, 'bids', 'numbers'),
    }),
  ],
]);

/** The algorithm's answers from three gaps below the two bids to three gaps above. */
function probesAround(
  rule: AllocationRule,
  auction: Auction,
  ad: number,
  low: Exact,
  high: Exact,
): Probe[] {
  const margin = high.sub(low).mul(exact(3));
  const ends = [low.gt(margin) ? low.sub(margin) : ZERO, high.add(margin)];
  const inside = thoroughSweep(rule, auction, ad).filter(
    ({ bid }) => bid.gt(at(ends, 0)) && bid.lt(at(ends, 1)),
  );
  const named = [...ends, low, high].map((bid) => probe(rule, auction, ad, bid));
  return [...inside, ...named].sort((a, b) => a.bid.compare(b.bid));
}

/** For a claim with a witness against monotonicity: the real algorithm, run over a range of bids. */
export function witnessSection(claim: string): Content {
  const finding = WITNESSES.get(claim)?.();
  const given = finding?.case as JsonObject;
  const experiment = finding && EXPERIMENTS.get(finding.refutes)?.(given);
  if (experiment === undefined) return false;

  const { algorithm, rule } = experiment;
  const auction = instanceOf(adAd, given.instance);
  const bids = experiment.bids.map((bid) => exactField(bid, 'bid'));
  const ad = auction.ads.findIndex(({ value }) => value.equals(at(bids, 0)));
  const { id } = at(auction.ads, ad);
  const [low, high] = bids.map((bid) => probe(rule, auction, ad, bid)) as [Probe, Probe];
  const probes = probesAround(rule, auction, ad, low.bid, high.bid);
  const [before, after] = [low, high].map(
    ({ bid, rate }) => `${formatExact(rate)} at bid ${formatExact(bid)}`,
  );
  return markup`<div class="witness"><h4>The witness against monotonicity</h4>
    <p>In this member of the repaired family, the CTR of ${id} is ${before}, and ${after}. The plot joins ${probes.length} runs of ${typeset(algorithm)}, made when this page was written.</p>
    <div class="figures">${[
      figure('CTR against the bid', inlineSvg(bidPlot(id, probes, low, high))),
      [low, high].map(({ bid, allocation }) =>
        figure(`at bid ${formatExact(bid)}`, inlineSvg(slotsFigure(auction, allocation, false))),
      ),
      figure('instance, at the low bid', instanceFigures(posedAuction(auction)).map(inlineSvg)),
    ]}</div></div>`;
}
