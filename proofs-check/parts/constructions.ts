import { uniqBy } from 'es-toolkit';
import { blockCount, type PackingStep } from '../../reductions/parts/block-sets.ts';
import { NO_FAULT } from '../../src/core/assertion.ts';
import type { Statement } from '../../src/core/claim.ts';
import { showValue } from '../../src/core/codec.ts';
import { forAll } from '../../src/core/define-claim.ts';
import { type Digraph, hasArc } from '../../src/core/digraph.ts';
import type { Domain } from '../../src/core/domain.ts';
import { type Exact, isOne, isZero, max, ONE, sum, times, ZERO } from '../../src/core/exact.ts';
import { keyOf } from '../../src/core/key.ts';
import { at, range, repeat } from '../../src/core/lists.ts';
import type { Reduction, Step } from '../../src/core/reduction.ts';
import { type SourceCase, withStep } from '../../src/generators/step-domain.ts';
import {
  type Ad,
  type AdAdAuction,
  adIds,
  adName,
  gammaOf,
  type SlotAdAuction,
  worth,
} from '../../src/problems/auction/model.ts';
import { link } from '../../src/problems/auction/welfare.ts';
import { orderedPairs } from '../../src/problems/graph/generators/graph-families.ts';
import { SIDES, type TripleSystem, tripleIds } from '../../src/problems/sets/triple-system.ts';
import { randomOnly } from './biased.ts';

// The laws of a reduction speak of indices. A file speaks of ids, and shows every number. So each
// construction is written out here a second time, item by item.

/** That the output is this construction. `differences` names each place where it is not. */
export function builds<SI, TI, C extends SourceCase<SI>>(
  id: string,
  reduction: Reduction<SI, unknown, TI, unknown>,
  domain: Domain<C>,
  text: string,
  differences: (step: Step<SI, TI>) => Iterable<string>,
): Statement {
  return forAll({
    id,
    about: [reduction],
    role: 'new',
    text: `${reduction.id} builds ${text}.`,
    cases: randomOnly(withStep(domain, reduction)),
    takesLargeCases: true,
    check({ step }) {
      const [fault] = differences(step);
      return fault === undefined ? NO_FAULT : { fault };
    },
  });
}

function* differs(name: string, found: unknown, due: unknown): Generator<string> {
  if (keyOf(found) !== keyOf(due))
    yield `${name} is ${showValue(found).text}, not ${showValue(due).text}`;
}

function* gammasDiffer(
  auction: AdAdAuction,
  due: (upper: number, lower: number) => Exact,
): Generator<string> {
  for (const [upper, lower] of orderedPairs(auction.ads.length)) {
    const [found, expected] = [gammaOf(auction, upper, lower), due(upper, lower)];
    if (found !== expected && !found.equals(expected))
      yield* differs(`γ(${adName(auction, upper)}, ${adName(auction, lower)})`, found, expected);
  }
}

const facts = ({ id, quality, value }: Ad): unknown => [id, quality, value];

/** An ad of q = v = 1 for each vertex, Λ = 1, and γ = 1 along the arcs. */
export function* graphAuction(
  { source: graph, target }: Step<Digraph, AdAdAuction>,
  elsewhere: Exact,
): Generator<string> {
  yield* differs(
    'the list of ads',
    target.ads.map(facts),
    graph.vertices.map((id) => [id, ONE, ONE]),
  );
  yield* differs('Λ', target.prominence, repeat(ONE, target.slots));
  yield* gammasDiffer(target, (upper, lower) => (hasArc(graph, upper, lower) ? ONE : elsewhere));
}

/** The same ads and slots, with `forZero` for each γ of 0. Further ads are worthless and harmless. */
export function* keptAuction(
  { source, target }: Step<AdAdAuction, AdAdAuction>,
  forZero: Exact,
): Generator<string> {
  const { length } = source.ads;
  yield* differs('the list of ads', target.ads.slice(0, length).map(facts), source.ads.map(facts));
  yield* differs('the worth of the new ads', sum(target.ads.slice(length).map(worth)), ZERO);
  yield* differs('Λ', target.prominence, source.prominence);
  yield* gammasDiffer(target, (upper, lower) => {
    const gamma = upper < length && lower < length ? gammaOf(source, upper, lower) : ONE;
    return isZero(gamma) ? forZero : gamma;
  });
}

/** The elements as ads, in the order x, y, z, each with γ = 1 only at its place in the blocks of its triples. */
export function* tripleBlocks({
  source: system,
  target,
}: Step<TripleSystem, SlotAdAuction>): Generator<string> {
  const ids = adIds(target);
  const elements = SIDES.flatMap((side) => system[side].map((id) => `${side}:${id}`));
  yield* differs('the list of elements', ids.slice(0, elements.length), elements);
  const places = [
    [],
    ...system.triples.flatMap((triple) => [
      ...tripleIds(system, triple).map((id, side) => [`${SIDES[side]}:${id}`]),
      [],
    ]),
  ];
  for (const slot of range(0, target.slots - 1)) {
    const passing = ids.filter((_, ad) => isOne(link(target, slot, ad, null)));
    yield* differs(`the list of ads with γ = 1 in slot ${slot + 1}`, passing, places[slot] ?? []);
  }
}

/** The paper's W(a_i, a_j, p) on each set, whose elements are named after its ads and its first slot. */
export function* blockWeights({ source, target }: PackingStep): Generator<string> {
  const named = [
    ...source.ads.map(({ id }) => `ad:${id}`),
    ...range(0, blockCount(source) - 1).map((block) => `slot:${2 * block + 1}`),
  ];
  yield* differs('the list of elements', target.elements, named);
  yield* differs(
    'the number of different sets',
    uniqBy(target.sets, ({ members }) => keyOf(members, { sorted: true })).length,
    target.sets.length,
  );
  for (const { id, members, weight } of target.sets) {
    const [block = 0, ...ads] = members.toSorted((a, b) => b - a);
    const seen = (ad: number, place: number): Exact =>
      times(
        at(source.prominence, 2 * (block - source.ads.length) + place),
        worth(at(source.ads, ad)),
      );
    const inOrder = ([upper = 0, lower]: readonly number[]): Exact =>
      lower === undefined
        ? seen(upper, 0)
        : seen(upper, 0).add(times(gammaOf(source, upper, lower), seen(lower, 1)));
    yield* differs(`the weight of ${id}`, weight, max(inOrder(ads), inOrder(ads.toReversed())));
  }
}
