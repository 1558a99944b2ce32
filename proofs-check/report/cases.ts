// What the page adds to the paper's counterexamples.

import { binaryToGammaMin } from '../../reductions/binary-to-gamma-min.ts';
import { longestPathToAuction } from '../../reductions/longest-path-to-auction.ts';
import { countField, exactField, listField } from '../../src/core/fields.ts';
import { isObject, type JsonObject } from '../../src/core/json.ts';
import type { Posed } from '../../src/core/problem.ts';
import { type AnyReduction, applyReduction } from '../../src/core/reduction.ts';
import { isDrawnInFull } from '../../src/display/draw.ts';
import { inWords } from '../../src/display/layout.ts';
import type { Failure } from '../../src/engine/results.ts';
import { flowFigure, type Strand } from '../../src/problems/auction/figures/flow.ts';
import { adLookup } from '../../src/problems/auction/files/gamma.ts';
import type { Allocation, Auction } from '../../src/problems/auction/model.ts';
import { auctionIn } from '../../src/problems/auction/problems.ts';
import {
  type Named,
  type NamedSolution,
  orNothing,
  type SortedParts,
} from '../../src/report/page/case-parts.ts';
import { goodSolution } from '../../src/solvers/exact.ts';
import { blankUpperAds } from '../parts/zero-pairs.ts';

/** These cases hold only the source of a reduction, but speak of its target too. */
const IMPLIED_REDUCTION = new Map<string, AnyReduction>([
  ['thm-2/length', longestPathToAuction],
  ['thm-4/factor-two', binaryToGammaMin],
  ['thm-4/pair-count', binaryToGammaMin],
  ['thm-4/two-cases', binaryToGammaMin],
]);

export function impliedTarget(statement: string, { problem, instance }: Posed): Posed | undefined {
  const reduction = IMPLIED_REDUCTION.get(statement);
  if (reduction?.source !== problem) return undefined;
  return orNothing(() => ({
    problem: reduction.target,
    instance: applyReduction(reduction, instance).target,
  }));
}

function strandsOf(json: unknown, auction: Auction): Strand[] {
  const adOf = adLookup(auction);
  return listField(json, 'point', 'variables').map((variable) => {
    const { slot, ads, value } = isObject(variable) ? variable : ({} as JsonObject);
    return {
      slot: countField(slot, 'slot', auction.slots) - 1,
      occupants: listField(ads, 'ads', 'ids').map((id) => (id === null ? null : adOf(id, 'ads'))),
      share: exactField(value, 'value'),
    };
  });
}

function drawPoint(posed: Posed, auction: Auction, sorted: SortedParts): void {
  const [, json] = sorted.others.find(([name]) => name === 'point') ?? [];
  const strands = orNothing(() => strandsOf(json, auction));
  if (strands === undefined || !isDrawnInFull(posed)) return;
  sorted.others = sorted.others.filter(([name]) => name !== 'point');
  sorted.figures.push({
    posed,
    caption: 'the fractional point x',
    figure: flowFigure(auction, strands),
  });
}

/** What a statement compares its solution with, where the case does not hold that itself. */
function counterparts(
  statement: string,
  source: Named,
  auction: Auction,
  [given]: readonly NamedSolution[],
): NamedSolution[] {
  if (given === undefined || auction.model !== 'fne-aa') return [];
  if (statement === 'lemma-1/blank-upper') {
    return [
      { ...source, name: 'θ′', solution: blankUpperAds(auction, given.solution as Allocation) },
    ];
  }
  const sameOnBothSides = IMPLIED_REDUCTION.has(statement) && given.posed !== source.posed;
  return sameOnBothSides
    ? [{ ...source, name: 'θ in this instance', solution: given.solution }]
    : [];
}

/** Where a side is SW(θ*) and the case has no θ*, one is computed, to show that side too. */
function bestAllocation(
  failed: Failure,
  posed: Posed,
  { solutions }: SortedParts,
): NamedSolution[] {
  const isCompared = 'left' in failed && failed.right.label === 'SW(θ*)';
  if (!isCompared || solutions.some(({ name }) => name === 'θ*') || !isDrawnInFull(posed))
    return [];
  const best = goodSolution(posed);
  return best?.optimal
    ? [{ name: 'a best allocation θ*', posed, solution: best.solution, unmarked: true }]
    : [];
}

export function completeCase(statement: string, failed: Failure, sorted: SortedParts): void {
  const [source] = sorted.instances;
  const auction = source && auctionIn(source.posed);
  if (source === undefined || auction === undefined) return;
  drawPoint(source.posed, auction, sorted);
  sorted.solutions = [
    // An allocation for another bid has these CTRs too, but not this welfare.
    ...sorted.solutions.map((each) => ({
      ...each,
      unvalued: /\b(low|high)\b/.test(inWords(each.name)),
    })),
    ...counterparts(statement, source, auction, sorted.solutions),
    ...bestAllocation(failed, source.posed, sorted),
  ];
}
