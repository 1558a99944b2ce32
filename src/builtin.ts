// The one place that registers what is built in. Nothing generic imports a problem or the paper.

import { classicReductions } from '../reductions/classic/index.ts';
import { namedReductions } from '../reductions/index.ts';
import { paperReductions } from '../reductions/paper.ts';
import type { AnyReduction } from './core/reduction.ts';
import { type Registry, registryOf } from './core/registry.ts';
import { auctionAlgorithms } from './problems/auction/algorithms/index.ts';
import { auctionFamilies } from './problems/auction/families/index.ts';
import { mechanisms } from './problems/auction/mechanisms/index.ts';
import { flowerSnark, petersen } from './problems/graph/families/non-hamiltonian.ts';
import { plantedCycle, plantedPath } from './problems/graph/families/planted-routes.ts';
import { namedProblems } from './problems/index.ts';
import { paperProblems } from './problems/paper.ts';
import { cyclicMatching } from './problems/sets/cyclic-matching.ts';
import { plantedMatching } from './problems/sets/planted-matching.ts';
import type { AuditedPaper } from './report/paper.ts';
import { generalAlgorithms } from './solvers/algorithms/index.ts';

/** Without the paper's claims, which most commands would only wait for. */
export const builtIn: Registry = registryOf({
  problems: Object.values(namedProblems),
  reductions: Object.values(namedReductions),
  algorithms: [...generalAlgorithms, ...auctionAlgorithms],
  families: [
    plantedPath,
    plantedCycle,
    petersen,
    flowerSnark,
    plantedMatching,
    ...auctionFamilies,
    cyclicMatching,
  ],
});

/** The part of it that the paper's report shows, and that the page's script can run. */
export const paperSubjects: Registry = registryOf({
  problems: Object.values(paperProblems),
  reductions: Object.values(paperReductions),
});

export const textbookReductions: readonly AnyReduction[] = Object.values(classicReductions);

export async function loadPaper(): Promise<AuditedPaper> {
  return (await import('../proofs-check/index.ts')).paper;
}

/** What else `list` shows, by its field in the JSON. */
export const catalogues = { mechanisms };
