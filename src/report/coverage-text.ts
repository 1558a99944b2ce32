import { sumBy } from 'es-toolkit';
import { formatCount } from '../display/layout.ts';
import type { ClaimResult, SearchResult, StatementResult } from '../engine/results.ts';
import { countOf } from './page/marks.ts';

// What a run really decided, which may be less than its generators could give.

function sizesIn(
  searches: readonly SearchResult[],
  field: 'largest' | 'smallestLeftOut',
): number[] {
  return searches.flatMap((search) => search[field] ?? []);
}

/** "up to size 6", or with the symbol of the scope, "up to N = 6". Nothing for cases without sizes. */
function reach(searches: readonly SearchResult[]): string {
  const sizes = sizesIn(searches, 'largest');
  return sizes.length === 0 ? '' : ` up to ${sized(searches, Math.max(...sizes))}`;
}

function sized(searches: readonly SearchResult[], size: number): string {
  const symbol = searches.find(({ scope }) => scope.size !== undefined)?.scope.symbol;
  return symbol === undefined || symbol === 'size' ? `size ${size}` : `${symbol} = ${size}`;
}

/** How many cases one search judged, how large they were, and how many it left out. */
export function searchCoverage(search: SearchResult): string {
  const { cases, tried, tooLarge } = search;
  const leftOut = tooLarge ? `, and ${formatCount(tooLarge)} were too large` : '';
  const sizes = search.engine === 'exhaustive' ? '' : reach([search]);
  return `${formatCount(cases)} of ${formatCount(tried)} cases met the hypotheses${sizes && `,${sizes}`}${leftOut}`;
}

function leftOutSentence({ id, searches }: StatementResult, claimId: string): string[] {
  const count = sumBy(searches, ({ tooLarge = 0 }) => tooLarge);
  if (count === 0) return [];
  const sizes = sizesIn(searches, 'smallestLeftOut');
  const from = sizes.length === 0 ? '' : `, from ${sized(searches, Math.min(...sizes))} on`;
  return [`${countOf(count, 'case')} of ${id.slice(claimId.length + 1)}${from}`];
}

export function leftOutText({ id, statements }: ClaimResult): string[] {
  const parts = statements.flatMap((statement) => leftOutSentence(statement, id));
  return parts.length === 0 ? [] : [`Left out for being too large: ${parts.join('; ')}.`];
}

/** The numbers of YES and NO instances, and the sizes that were reached with and without an optimum. */
export function decidedText({ statements }: ClaimResult): string[] {
  const counted = statements.flatMap(({ counts, cases, searches }) =>
    counts === undefined ? [] : [`${formatCount(cases)} ${counts}${reach(searches)}`],
  );
  const searches = statements.map((statement) =>
    statement.searches.filter(({ engine }) => engine !== 'large'),
  );
  const reached = searches
    .map((each) => sizesIn(each, 'largest'))
    .filter((sizes) => sizes.length > 0);
  const everywhere = Math.min(...reached.map((sizes) => Math.max(...sizes)));
  const large = reach(
    statements.flatMap((statement) =>
      statement.searches.filter(({ engine }) => engine === 'large'),
    ),
  );
  return [
    ...(counted.length > 0 ? [`Decided: ${counted.join(', and ')}.`] : []),
    ...(counted.length === 0 && reached.length > 0
      ? [
          `Each statement was decided on cases up to ${sized(searches.flat(), everywhere)} at least.`,
        ]
      : []),
    ...(large === '' ? [] : [`Those that need no optimum ran on cases${large}.`]),
  ];
}
