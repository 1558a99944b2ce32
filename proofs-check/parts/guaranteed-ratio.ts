import { type Assertion, compare } from '../../src/core/assertion.ts';
import { type Exact, parseExact } from '../../src/core/exact.ts';
import type {
  AuctionAlgorithm,
  TunedSettings,
} from '../../src/problems/auction/algorithms/algorithm.ts';
import type { AdAdAuction } from '../../src/problems/auction/model.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { optimum } from './optimum.ts';

/**
 * Runs the real algorithm. Its allocation must be feasible and reach the ratio that it reports
 * for this instance, and that must be no less than `claimed`.
 */
export function reachesRatio(
  algorithm: AuctionAlgorithm,
  instance: AdAdAuction,
  claimed: { readonly formula: string; readonly value: Exact },
  settings: TunedSettings = {},
): Assertion[] {
  const { solution, value, details } = algorithm.run({ problem: adAd, instance }, settings);
  const infeasibility = adAd.infeasibility(instance, solution);
  if (infeasibility !== undefined) return [{ fault: `${algorithm.id} fails: ${infeasibility}` }];
  if (details?.guaranteedRatio === undefined)
    return [{ fault: `${algorithm.id} reports no ratio` }];
  const reported = parseExact(String(details.guaranteedRatio));
  const best = optimum(adAd, instance);
  return [
    compare('SW(θ)', value, '≥', `${claimed.formula}·SW(θ*)`, claimed.value.mul(best)),
    compare('SW(θ)', value, '≥', 'the reported ratio·SW(θ*)', reported.mul(best)),
    compare('the reported ratio', reported, '≥', claimed.formula, claimed.value),
  ];
}
