import { exact, formatExact, parseExact } from '../../src/core/exact.ts';
import type { JsonObject } from '../../src/core/json.ts';
import { instanceOf } from '../../src/core/notation.ts';
import type { Refutation } from '../../src/engine/certificates.ts';
import { colorCoding } from '../../src/problems/auction/algorithms/color-coding/color-coding.ts';
import { setPackingAlgorithm } from '../../src/problems/auction/algorithms/set-packing.ts';
import { probe } from '../../src/problems/auction/mechanisms/bid-sweep.ts';
import { type AllocationRule, ruleOf } from '../../src/problems/auction/mechanisms/rule.ts';
import { adAd } from '../../src/problems/auction/problems.ts';

function fourAds(values: readonly string[], rest: JsonObject): JsonObject {
  const ads = values.map((value, index) => ({ id: `a${index + 1}`, value }));
  return { version: 1, problem: 'fne-aa', reset: false, ads, ...rest };
}

/** Runs the real algorithm at both bids. */
function drop(
  rule: AllocationRule,
  json: JsonObject,
  ad: number,
  bids: readonly string[],
): unknown {
  const auction = instanceOf(adAd, json);
  const [right, left] = bids.map((bid) =>
    formatExact(probe(rule, auction, ad, parseExact(bid)).rate),
  );
  return { left, relation: '≥', right };
}

function colorCodingWitness(): Refutation {
  const instance = fourAds(['100', '11', '1', '1'], {
    slots: 3,
    window: 'K',
    prominence: ['1', '1', '1/3'],
    gamma: [
      ['a1', 'a2', '1/15'],
      ['a1', 'a3', '1/2'],
      ['a2', 'a4', '1/2'],
      ['a3', 'a2', '1/2'],
    ],
    gammaDefault: '0',
  });
  const rule = ruleOf(colorCoding, {
    topSlots: 'all',
    roundingBase: exact(1, 2),
    delta: exact(1, 16),
  });
  return {
    refutes: 'monotone/color-coding',
    case: { instance, 'K′': '3', '2^−τ': '1/2', δ: '1/16', 'low bid': '11', 'high bid': '12' },
    failed: drop(rule, instance, 1, ['11', '12']),
  };
}

function packingWitness(): Refutation {
  const bids = ['9/10', '11/10'];
  const instance = fourAds(['101', '100', '1', '9/10'], {
    slots: 4,
    window: 1,
    prominence: ['1', '1', '1/2', '1/2'],
    gamma: [
      ['a1', 'a2', '1'],
      ['a2', 'a1', '1'],
      ['a3', 'a4', '1/2'],
      ['a4', 'a3', '1/2'],
    ],
    gammaDefault: '1/4',
  });
  const failed = drop(ruleOf(setPackingAlgorithm), instance, 3, bids);
  return { refutes: 'monotone/set-packing', case: { instance, bids }, failed };
}

/** One member of each repaired family, by the id of its claim. */
export const WITNESSES: ReadonlyMap<string, () => Refutation> = new Map([
  ['color-coding-witness', colorCodingWitness],
  ['thm-6', packingWitness],
]);
