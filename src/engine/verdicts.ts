import type { Status, Verdict } from '../core/claim.ts';
import {
  casesIn,
  type Engine,
  type SearchResult,
  type StatementOutline,
  type StatementResult,
} from './results.ts';
import { type SearchRecord, totalOf } from './tally.ts';

// Below either of these, passing shows too little to be called "survived".
const MIN_CASES = 20;
const MIN_PERCENT_MET = 2;

/** One query covers all values, and a file of graphs is the scope that the user asked for. */
const NEEDS_MANY_CASES: Record<Engine, boolean> = {
  exhaustive: true,
  random: true,
  symbolic: false,
  graphs: false,
  corpus: false,
};

export function searchResult(engine: Engine, { scope, rounds }: SearchRecord): SearchResult {
  const { crash, hang, undecided, ...counts } = totalOf(rounds);
  const { tried, cases, tooLarge } = counts;
  const facts = { engine, scope, ...counts, hungOn: hang?.part };
  if (counts.counterexample !== undefined) return { ...facts, verdict: 'refuted' };
  const error = hang ?? crash;
  if (error !== undefined)
    return { ...facts, verdict: 'unknown', reason: error.reason, incomplete: true };
  if (undecided !== undefined) return { ...facts, verdict: 'unknown', reason: undecided };
  // "All" must mean all, and a sample that is mostly left out is no sample of the scope.
  if (tooLarge !== undefined && (engine === 'exhaustive' || tooLarge > cases)) {
    const reason = `${tooLarge} of ${tried} cases have too many solutions to try; use smaller instances, prune the candidates, or raise --most-candidates`;
    return { ...facts, verdict: 'unknown', reason, incomplete: true };
  }
  const few = cases < MIN_CASES || cases * 100 < tried * MIN_PERCENT_MET;
  if (cases === 0 || (few && NEEDS_MANY_CASES[engine])) {
    const reason = `only ${cases} of ${tried} cases met the hypotheses`;
    return { ...facts, verdict: 'unknown', reason };
  }
  return { ...facts, verdict: 'survived' };
}

function verdictOf(searches: readonly SearchResult[]): Verdict {
  if (searches.some((search) => search.verdict === 'refuted')) return 'refuted';
  if (searches.some((search) => search.incomplete)) return 'unknown';
  // A few old failures that pass again show nothing about the other cases.
  const fresh = searches.filter(({ engine }) => engine !== 'corpus');
  return fresh.some((search) => search.verdict === 'survived') ? 'survived' : 'unknown';
}

export function statementResult(
  outline: StatementOutline,
  searches: readonly SearchResult[],
): StatementResult {
  const first = <Key extends keyof SearchResult>(key: Key): SearchResult[Key] | undefined =>
    searches.find((search) => search[key] !== undefined)?.[key];
  const verdict = verdictOf(searches);
  // An error explains more than a shortage of cases does.
  const reason = searches.find(({ incomplete }) => incomplete)?.reason ?? first('reason');
  return {
    ...outline,
    verdict,
    cases: casesIn(searches),
    counterexample: first('counterexample'),
    withoutAssumptions: first('withoutAssumptions'),
    reason: verdict === 'unknown' ? reason : undefined,
    searches,
  };
}

export function repairsOf(
  { id }: StatementResult,
  results: readonly StatementResult[],
): StatementResult[] {
  return results.filter(({ repairs }) => repairs?.includes(id));
}

export function statusOf(results: readonly StatementResult[]): Status {
  const printed = results.filter((result) => result.role === 'printed');
  // A result of our own has no printed statement, and answers for all that it says.
  const asserted = printed.length > 0 ? printed : results;
  const repairs = asserted
    .filter((result) => result.verdict === 'refuted')
    .map((result) => repairsOf(result, results));

  if (repairs.some((offered) => offered.length === 0)) return 'falls';
  if (asserted.some((result) => result.verdict === 'unknown')) return 'unknown';
  if (repairs.length === 0) return 'stands';
  const mended = repairs.every((offered) => offered.some(({ verdict }) => verdict === 'survived'));
  return mended ? 'repaired' : 'unknown';
}
