import { defineReduction } from '../../src/core/define-reduction.ts';
import { indices } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import type { SetFamily } from '../../src/generators/set-systems.ts';
import { exactCover } from '../../src/problems/sets/exact-cover.ts';
import { matching } from '../../src/problems/sets/matching.ts';
import type { Selection } from '../../src/problems/sets/selection.ts';
import { elementsOf, type TripleSystem } from '../../src/problems/sets/triple-system.ts';
import { perfectSize, TEXTBOOK, unchanged } from './parts.ts';

/** A perfect matching is an exact cover by triples. */
export const matchingToExactCover: CompleteReduction<
  TripleSystem,
  Selection,
  SetFamily,
  Selection
> = defineReduction({
  id: 'matching-to-exact-cover',
  reference: TEXTBOOK,
  source: matching,
  target: exactCover,
  growth: [{ measure: 'sets', formula: 'triples', atMost: ({ triples }) => triples.length }],
  guarantee: { kind: 'decision', source: perfectSize },

  instance: (system) => ({
    elements: indices([...system.x, ...system.y, ...system.z]),
    sets: system.triples.map((triple) => elementsOf(system, triple)),
  }),
  forward: unchanged,
  back: unchanged,
});
