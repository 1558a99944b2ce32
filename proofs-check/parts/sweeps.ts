import { atspToAuction } from '../../reductions/atsp-to-auction.ts';
import { windowKToOne } from '../../reductions/window-k-to-1.ts';
import type { Sweep } from '../../src/core/claim.ts';
import type { Digraph } from '../../src/core/digraph.ts';
import type { Reduction, Step } from '../../src/core/reduction.ts';
import { type SourceCase, stepOf } from '../../src/generators/step-domain.ts';
import type { AdAdAuction } from '../../src/problems/auction/model.ts';
import { atsp12 } from '../../src/problems/graph/atsp12.ts';

// How `check --graphs` takes each graph to the source of a reduction: along the paper's own chain.

export function mapSweep<A, B>(sweep: Sweep<A>, reading: string, map: (given: A) => B): Sweep<B> {
  return {
    reading,
    caseFor(graph) {
      const given = sweep.caseFor(graph);
      return given === undefined ? undefined : map(given);
    },
  };
}

export const asLongestPath: Sweep<{ instance: Digraph }> = {
  reading: 'an instance of Longest Path',
  caseFor: (instance) => (instance.vertices.length > 0 ? { instance } : undefined),
};

export const asTour: Sweep<{ instance: Digraph }> = {
  reading: 'an instance of ATSP(1,2)',
  caseFor: (instance) => (atsp12.invalidity(instance) === undefined ? { instance } : undefined),
};

export const asWindowKAuction: Sweep<{ instance: AdAdAuction }> = mapSweep(
  asTour,
  "Theorem 3's auction with K = N",
  ({ instance }) => ({ instance: atspToAuction.instance(instance, {}) }),
);

export const asWindowOneAuction: Sweep<{ instance: AdAdAuction }> = mapSweep(
  asWindowKAuction,
  "Theorem 3's auction with K = N, after Proposition 6",
  ({ instance }) => ({ instance: windowKToOne.instance(instance, {}) }),
);

/** Adds the `step` that reduces each case. */
export function reducedBy<SI, TI, C extends SourceCase<SI>>(
  sweep: Sweep<C>,
  reduction: Reduction<SI, unknown, TI, unknown>,
): Sweep<C & { step: Step<SI, TI> }> {
  return mapSweep(sweep, sweep.reading, (given) => ({ ...given, step: stepOf(reduction, given) }));
}
