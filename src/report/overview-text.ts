import { at } from '../core/lists.ts';
import { type Field, fields, formatCount, paragraphs, wrapped } from '../display/layout.ts';
import {
  type CheckRun,
  type ClaimResult,
  type Counterexample,
  casesIn,
  describeFailure,
  sidesFound,
} from '../engine/results.ts';
import { defectsOf, severityOf } from '../engine/severity.ts';
import { statusOf } from '../engine/verdicts.ts';
import { countOf } from './page/marks.ts';
import { isSerious, JUDGEMENT_NOTE, meaningOf, STANDINGS, withStanding } from './standing.ts';
import { SIZES_NOTE, summaryTable } from './summary-table.ts';

export function section(heading: string, body: string): string {
  return body === '' ? '' : `${heading}\n${'─'.repeat(heading.length)}\n${body}`;
}

/** A claim's new result, and how the statements behind it fared. */
export function newResultText({ newResult, statements }: ClaimResult): string[] {
  const steps = statements.filter(({ id }) => newResult && id.startsWith(newResult.prefix));
  if (newResult === undefined || steps.length === 0) return [];
  const outcome = {
    stands: `survived ${formatCount(casesIn(steps))} cases`,
    repaired: 'are REFUTED',
    falls: 'are REFUTED',
    unknown: 'are undecided',
  }[statusOf(steps)];
  return [`New result: ${newResult.text} Its steps ${outcome}.`];
}

export function titleWithPlace({ title, place }: ClaimResult): string {
  return place ? `${title} (${place})` : title;
}

function failureWords({ failed, explanation }: Counterexample): string {
  if (explanation !== undefined || 'fault' in failed)
    return `shows that ${explanation ?? describeFailure(failed)}`;
  return `has ${sidesFound(failed)}`;
}

function falseClaimField(claim: ClaimResult): Field {
  const { text, counterexample, withoutAssumptions } = at(defectsOf(claim), 0).statement;
  const found = counterexample ?? withoutAssumptions;
  const failure = found ? [`Refuted: ${text} The counterexample ${failureWords(found)}.`] : [];
  return [claim.id, [titleWithPlace(claim), ...failure, ...newResultText(claim)].join('\n')];
}

/** The claims that are false, those that need a repair, and then the rest in numbers. */
function severitySummary(results: readonly ClaimResult[]): string {
  if (results.every((claim) => severityOf(claim) === 'none')) return '';
  const rest = STANDINGS.filter((standing) => !isSerious(standing)).flatMap((standing): Field[] => {
    const { length } = withStanding(results, standing);
    return length > 0
      ? [[standing, `${countOf(length, 'claim')}: ${meaningOf(standing, results)}`]]
      : [];
  });
  return paragraphs([
    section('What is false (error)', fields(withStanding(results, 'error').map(falseClaimField))),
    section(
      'What needs a repair (gap)',
      fields(withStanding(results, 'gap').map((claim) => [claim.id, titleWithPlace(claim)])),
    ),
    section('The rest', fields(rest)),
    wrapped(JUDGEMENT_NOTE),
  ]);
}

/** What a run of several claims starts with. A part of a run has only the table. */
export function overviewText({ results, settings }: CheckRun, isWhole: boolean): string {
  return paragraphs([
    isWhole ? severitySummary(results) : '',
    summaryTable(results),
    settings.graphs === undefined ? wrapped(SIZES_NOTE) : '',
  ]);
}
