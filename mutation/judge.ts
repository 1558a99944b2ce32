import type { Statement } from '../src/core/claim.ts';
import {
  DEFAULT_SETTINGS,
  type SearchResult,
  type StatementResult,
} from '../src/engine/results.ts';
import { statementResult } from '../src/engine/verdicts.ts';

export const CATCHES = ['refutation', 'lost verdict', 'crash', 'hang'] as const;
export type Catch = (typeof CATCHES)[number];

export interface Judgement {
  readonly caught?: Catch | undefined;
  readonly cases?: number;
}

function catchIn(result: StatementResult): Catch | undefined {
  if (result.verdict === result.statement.recorded) return undefined;
  const failed = result.counterexample?.failed;
  if (failed === undefined) {
    return result.searches.some(({ crashed }) => crashed) ? 'crash' : 'lost verdict';
  }
  // The laws of a reduction word a map's exception as a refutation.
  return 'fault' in failed && /\bthrows\b/.test(failed.fault) ? 'crash' : 'refutation';
}

/** Whether the engines still to run can no longer change whether it is caught. */
function settles({ verdict, crashed }: SearchResult, { recorded }: Statement): boolean {
  return verdict === 'refuted' || (crashed === true && recorded === 'survived');
}

/** How the verdict of a default `check` differs from the recorded one, if it does. */
export function judge(statement: Statement): Judgement {
  const searches: SearchResult[] = [];
  for (const engine of DEFAULT_SETTINGS.engines) {
    if (searches.some((search) => settles(search, statement))) break;
    searches.push(
      ...checkStatement(statement, { ...DEFAULT_SETTINGS, engines: [engine] }).searches,
    );
  }
  const result = statementResult(statement, searches);
  return { caught: catchIn(result), cases: result.cases };
}
