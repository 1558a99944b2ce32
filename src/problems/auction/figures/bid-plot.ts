import { type Exact, formatExact, isZero, max, ONE, ZERO } from '../../../core/exact.ts';
import { at } from '../../../core/lists.ts';
import { markup } from '../../../core/markup.ts';
import type { Figure } from '../../../core/services.ts';
import { label, line, type Point, roughly, text } from '../../../display/figure.ts';
import { arrowHead } from '../../../display/network.ts';
import type { Probe } from '../mechanisms/bid-sweep.ts';

const PLOT = { left: 44, right: 340, top: 30, bottom: 190 };

function distinct(values: readonly Exact[]): Exact[] {
  return [...new Map(values.map((value) => [formatExact(value), value])).values()];
}

/** The CTR of one ad at rising bids, as steps, with the fall from `low` to `high` marked. */
export function bidPlot(ad: string, probes: readonly Probe[], low: Probe, high: Probe): Figure {
  const { left, right, top, bottom } = PLOT;
  const [first, last] = [at(probes, 0).bid, at(probes, probes.length - 1).bid];
  const highest = probes.map(({ rate }) => rate).reduce(max);
  const xOf = (bid: Exact): number =>
    left + (right - left) * roughly(bid.sub(first).div(last.sub(first)));
  const yOf = (rate: Exact): number =>
    bottom - (bottom - top - 12) * roughly(rate.div(isZero(highest) ? ONE : highest));
  const pointOf = ({ bid, rate }: Probe): Point => ({ x: xOf(bid), y: yOf(rate) });

  const steps = probes
    .map(pointOf)
    .map(({ x, y }, index) => (index === 0 ? markup`M${x} ${y}` : markup`H${x}V${y}`));
  const rateTicks = distinct([ZERO, ...probes.map(({ rate }) => rate)]).map((rate) => [
    line({ x: left, y: yOf(rate) }, { x: right, y: yOf(rate) }, 'rule'),
    label({ x: left - 6, y: yOf(rate) }, formatExact(rate), 'end note'),
  ]);
  const bidTicks = [first, low.bid, high.bid, last].map((bid) => [
    line({ x: xOf(bid), y: bottom }, { x: xOf(bid), y: bottom + 4 }, 'arc'),
    label({ x: xOf(bid), y: bottom + 14 }, formatExact(bid), 'middle note'),
  ]);
  const dots = [low, high]
    .map(pointOf)
    .map((point) => [
      line(point, { x: point.x, y: bottom }, 'rule dashed'),
      markup`<circle cx="${point.x}" cy="${point.y}" r="4.5" class="bar"/>`,
    ]);
  const [from, tip] = [low, high].map(({ rate }) => ({ x: xOf(high.bid) + 22, y: yOf(rate) })) as [
    Point,
    Point,
  ];
  const drop = high.rate.lt(low.rate) && [
    line(from, { x: tip.x, y: tip.y - 8 }, 'chosen alarm'),
    arrowHead(from, { x: tip.x, y: tip.y - 1 }, 'alarm'),
    text({ x: tip.x + 8, y: (from.y + tip.y) / 2 }, 'CTR falls', 'alarm strong'),
  ];
  const [before, after] = [low, high].map(
    ({ bid, rate }) => `${formatExact(rate)} at bid ${formatExact(bid)}`,
  );
  return {
    width: right + 16,
    height: bottom + 44,
    description: `The CTR of ${ad} against its bid: ${before}, and ${after}.`,
    body: [
      rateTicks,
      bidTicks,
      markup`<path d="M${left} ${top}V${bottom}H${right}" class="arc"/><path d="${steps}" class="chosen"/>`,
      dots,
      drop,
      text({ x: 0, y: 10 }, `CTR of ${ad}`),
      text({ x: (left + right) / 2, y: bottom + 34 }, `bid of ${ad}`, 'middle'),
    ],
  };
}
