import type { Statement } from '../src/core/claim.ts';
import { at } from '../src/core/lists.ts';
import {
  DEFAULT_SETTINGS,
  type SearchResult,
  type StatementResult,
} from '../src/engine/results.ts';
import { samplingEngines } from '../src/engine/runner.ts';
import { WHOLE } from '../src/engine/slices.ts';
import { searchResult, statementResult } from '../src/engine/verdicts.ts';
import { SEARCHES } from '../src/engine/workers.ts';

export const CATCHES = ['refutation', 'lost verdict', 'crash', 'hang'] as const;
export type Catch = (typeof CATCHES)[number];

export interface Judgement {
  readonly caught?: Catch | undefined;
  readonly cases?: number;
}

function catchIn(result: StatementResult): Catch | undefined {
  if (result.verdict === result.recorded) return undefined;
  const failed = result.counterexample?.failed;
  if (failed === undefined) {
    return result.searches.some(({ incomplete }) => incomplete) ? 'crash' : 'lost verdict';
  }
  // The laws of a reduction word a map's exception as a refutation.
  return 'fault' in failed && /\bthrows\b/.test(failed.fault) ? 'crash' : 'refutation';
}

/** Whether the engines still to run can no longer change whether it is caught. */
function settles({ verdict, incomplete }: SearchResult, { recorded }: Statement): boolean {
  return verdict === 'refuted' || (incomplete === true && recorded === 'survived');
}

/** How the verdict of a default `check` differs from the recorded one, if it does. */
export function judge(statement: Statement): Judgement {
  const searches: SearchResult[] = [];
  for (const engine of samplingEngines(statement, DEFAULT_SETTINGS)) {
    if (searches.some((search) => settles(search, statement))) break;
    const records = SEARCHES[engine]([statement], DEFAULT_SETTINGS, WHOLE);
    searches.push(searchResult(engine, at(records, 0)));
  }
  const result = statementResult({ ...statement, hypotheses: [], assumptions: [] }, searches);
  return { caught: catchIn(result), cases: result.cases };
}
