import type { Algorithm } from '../core/algorithm.ts';
import type { Claim } from '../core/claim.ts';
import type { Family } from '../core/family.ts';
import type { AnyReduction } from '../core/reduction.ts';
import type { Registry } from '../core/registry.ts';
import { algorithmClaim } from './laws/algorithm-claim.ts';
import { familyClaim } from './laws/family-claim.ts';
import { type LawSettings, reductionClaim } from './laws/reduction-claim.ts';

/** A claim, or a reduction, whose promises make one. */
export type Checkable = AnyReduction | Claim;

/** All that `check` takes. */
export type Subject = Checkable | Algorithm | Family;

export function claimOf(subject: Subject, settings: LawSettings = {}): Claim {
  if ('statements' in subject) return subject;
  if ('generate' in subject) return familyClaim(subject, settings);
  return 'run' in subject ? algorithmClaim(subject, settings) : reductionClaim(subject, settings);
}

export function checkablesIn({ claims, reductions, algorithms, families }: Registry): Subject[] {
  return [...claims, ...reductions, ...algorithms, ...families];
}
