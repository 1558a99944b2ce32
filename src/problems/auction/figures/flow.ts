import { type Exact, formatExact, isZero, sum } from '../../../core/exact.ts';
import { at, indices, range } from '../../../core/lists.ts';
import { type Content, markup } from '../../../core/markup.ts';
import type { Figure } from '../../../core/services.ts';
import {
  box,
  EMPTY_ENTRY,
  label,
  line,
  type Point,
  text,
  widestLabel,
  withNotes,
} from '../../../display/figure.ts';
import { between, tag } from '../../../display/network.ts';
import type { Auction, Occupant } from '../model.ts';

/** A variable of the relaxation: `share` of the occupants that end in `slot`, counted from 0. */
export interface Strand {
  readonly slot: number;
  readonly occupants: readonly Occupant[];
  readonly share: Exact;
}

const ROW = 64;
const BOX_HEIGHT = 24;
const LEFT = 52;
const TOP = 40;

/** The share of all strands that end in `slot` with these occupants. */
function shareOf(strands: readonly Strand[], slot: number, ...last: Occupant[]): Exact {
  const matching = strands.filter(
    (strand) => strand.slot === slot && strand.occupants.slice(-last.length).join() === last.join(),
  );
  return sum(matching.map(({ share }) => share));
}

/** Where an occupant's column meets a slot's row. */
type Place = (slot: number, ad: Occupant) => Point;

function shareBox(share: Exact, { x, y }: Point): Content {
  if (isZero(share)) return markup`<circle cx="${x}" cy="${y}" r="2" class="head"/>`;
  return [
    box({ x: x - 20, y: y - BOX_HEIGHT / 2 }, 40, BOX_HEIGHT, 'node chosen'),
    label({ x, y }, formatExact(share), 'middle'),
  ];
}

/** A line bears a number only where its share is not simply that of the box that it leaves. */
function step(
  strands: readonly Strand[],
  place: Place,
  slot: number,
  above: Occupant,
  ad: Occupant,
): Content {
  const share = shareOf(strands, slot, above, ad);
  if (isZero(share)) return false;
  const [upper, lower] = [place(slot - 1, above), place(slot, ad)];
  const from = { x: upper.x, y: upper.y + BOX_HEIGHT / 2 };
  const to = { x: lower.x, y: lower.y - BOX_HEIGHT / 2 };
  const isSplit = !share.equals(shareOf(strands, slot - 1, above));
  return [
    line(from, to, 'chosen'),
    isSplit && tag(between(from, to, 0.64), formatExact(share), 'note'),
  ];
}

/** A fractional point as flow down the slots, with a column for each ad. */
export function flowFigure(auction: Auction, strands: readonly Strand[]): Figure {
  const hasEmpty = strands.some(({ occupants }) => occupants.includes(null));
  const columns: Occupant[] = [...indices(auction.ads), ...(hasEmpty ? [null] : [])];
  const nameOf = (ad: Occupant): string => (ad === null ? EMPTY_ENTRY : at(auction.ads, ad).id);
  const pitch = Math.max(56, widestLabel(columns.map(nameOf)) + 12);
  const width = LEFT + columns.length * pitch;
  const place: Place = (slot, ad) => ({
    x: LEFT + (columns.indexOf(ad) + 0.5) * pitch,
    y: TOP + slot * ROW,
  });

  const slots = range(0, auction.slots - 1);
  const totalsY = TOP + (auction.slots - 1) * ROW + 30;
  const headsAndTotals = columns.map((ad) => {
    const { x } = place(0, ad);
    const total = sum(slots.map((slot) => shareOf(strands, slot, ad)));
    return [
      label({ x, y: 8 }, nameOf(ad), 'middle strong'),
      label({ x, y: totalsY }, formatExact(total), 'middle note'),
    ];
  });
  const rows = slots.map((slot) => {
    const y = TOP + slot * ROW;
    return [
      text({ x: 0, y }, `slot ${slot + 1}`),
      line({ x: LEFT, y }, { x: width, y }, 'rule'),
      columns.map((ad) => columns.map((above) => step(strands, place, slot, above, ad))),
    ];
  });
  const boxes = slots.map((slot) =>
    columns.map((ad) => shareBox(shareOf(strands, slot, ad), place(slot, ad))),
  );
  const listed = strands.map(
    ({ slot, occupants, share }) =>
      `${formatExact(share)} on (${occupants.map(nameOf).join(', ')}) down to slot ${slot + 1}`,
  );
  const body = [headsAndTotals, text({ x: 0, y: totalsY }, 'in all', 'note'), rows, boxes];
  return withNotes({ width, height: totalsY + 14, description: `${listed.join('; ')}.`, body }, [
    'Box: the share of a slot that an ad holds.',
    'Line: where that share flows on to.',
  ]);
}
