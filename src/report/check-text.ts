import { uniq } from 'es-toolkit';
import { at } from '../core/lists.ts';
import { type Field, fields, formatCount, paragraphs, table, wrapped } from '../display/layout.ts';
import {
  ALL_ENGINES,
  type CheckRun,
  type ClaimResult,
  differsFromRecord,
  type Settings,
  type StatementResult,
  statementsOf,
} from '../engine/results.ts';
import { defectsOf } from '../engine/severity.ts';
import { decidedText, leftOutText } from './coverage-text.ts';
import { newResultText, overviewText, section, titleWithPlace } from './overview-text.ts';
import type { Proof } from './paper.ts';
import { standingText, worstFirst } from './standing.ts';
import {
  assumptionField,
  assumptionText,
  refutationText,
  statementText,
  symbolicField,
} from './statement-text.ts';
import { scopeOf, standingCounts } from './summary-table.ts';

export interface TextOptions {
  /** What was checked, if it has a name. */
  readonly title?: string | undefined;
  /** The command or the call that repeats a claim's check. */
  replayOf(claim: ClaimResult): string;
  /** The command that draws its counterexamples, if there is one. */
  drawOf?(claim: ClaimResult): string | undefined;
  /** The claims were asked for by name, so their counterexamples are shown however many they are. */
  readonly isNamed?: boolean | undefined;
  /** Of the reductions that the run checked. */
  readonly proofs?: readonly Proof[] | undefined;
  /** Show every statement with its scope. */
  readonly verbose?: boolean | undefined;
  /** In the place of the comparison with the record, which a part of a run cannot make. */
  readonly ending?: string | undefined;
}

/** A run with more statements does not list them. */
const MAX_LISTED_STATEMENTS = 60;

function legend({ results, settings: { seed, graphs } }: CheckRun): string {
  return [
    graphs === undefined
      ? `Seed ${seed}, exact arithmetic. A statement that survived held on every case tried, which is no proof.`
      : 'Exact arithmetic. Only the statements that take graphs ran, and "stands" means that they survived on these graphs.',
    ...(results.some(({ newResult }) => newResult)
      ? ['New results are model-derived and not peer-reviewed.']
      : []),
  ].join(' ');
}

function proofsText({ proofs = [] }: TextOptions): string {
  if (proofs.length === 0) return '';
  const ids = proofs.map(({ reduction }) => reduction.id).join(', ');
  const subject = proofs.length === 1 ? 'This reduction is' : 'These reductions are';
  return wrapped(
    `${subject} proved correct for all sizes, in ${at(proofs, 0).checker}: ${ids}. A test ties the proofs to the code.`,
  );
}

function howToSeeMore(results: readonly ClaimResult[], { replayOf }: TextOptions): string {
  return `For a claim's statements, counterexamples and repairs, name it:\n  ${replayOf(at(worstFirst(results), 0))}`;
}

function comparisonWithRecord(statements: readonly StatementResult[]): string {
  const differences = statements
    .filter(differsFromRecord)
    .map(({ id, verdict, recorded }): Field => [id, `${verdict}, recorded as ${recorded}`]);
  if (differences.length === 0) return `All ${statements.length} verdicts equal the recorded ones.`;
  return `FAILED: ${differences.length} of ${statements.length} verdicts differ from the recorded ones.\n${fields(differences)}`;
}

function verdictTable({ id: claimId, statements }: ClaimResult): string {
  const rows = statements.map(({ id, verdict, cases }) => [
    id.slice(claimId.length + 1),
    verdict,
    formatCount(cases),
  ]);
  const heads = table(rows, [2]).split('\n');
  return fields(statements.map(({ text }, row): Field => [heads[row] ?? '', text]));
}

/** Statements with scopes of their own show them under --verbose. */
function scopeSentence(claim: ClaimResult, settings: Settings): string[] {
  const scopes = uniq(
    claim.statements.flatMap(({ searches }) => searches.map(({ scope }) => scope.text)),
  );
  return scopes.length > 0 && scopes.length <= ALL_ENGINES.length
    ? [`Scope: ${scopes.join('; ')}.`]
    : [`Scope: ${scopeOf(claim, settings)}. --verbose gives that of each statement.`];
}

/** One cause often leaves several statements undecided, and is given once. */
function undecidedTexts({ statements }: ClaimResult): string[] {
  return uniq(statements.flatMap(({ reason }) => reason ?? [])).map((reason) => {
    const ids = statements.filter((each) => each.reason === reason).map(({ id }) => id);
    return `${wrapped(`${ids.join(', ')}: unknown`)}\n${fields([['because', reason]])}`;
  });
}

/** How much is said of each claim: only what was not expected, its defects too, or all its statements. */
type Detail = 'surprises' | 'defects' | 'statements';

/** A claim's defects come after the remarks that say how much they weigh. */
function claimText(
  claim: ClaimResult,
  settings: Settings,
  detail: Detail,
  { replayOf, drawOf, verbose, ending }: TextOptions,
): string {
  const { id, title, place, remarks, statements } = claim;
  const listsAll = detail === 'statements';
  const commands = { replay: replayOf(claim), draw: verbose ? undefined : drawOf?.(claim) };
  const isShown = (each: StatementResult): boolean =>
    detail !== 'surprises' || differsFromRecord(each);
  const shown = uniq([...defectsOf(claim).map(({ statement }) => statement), ...statements]).filter(
    isShown,
  );
  const troubles = [
    ...shown.flatMap((each) => [
      ...(each.verdict === 'refuted' ? [refutationText(each, shown, statements, commands)] : []),
      ...(each.withoutAssumptions ? [assumptionText(each, statements)] : []),
    ]),
    ...(ending === undefined ? undecidedTexts(claim) : []),
  ];
  if (!listsAll && troubles.length === 0) return '';
  const heading = [
    wrapped(`■ ${id}: ${standingText(claim)}`),
    ...(title === id && !place ? [] : [`  ${wrapped(titleWithPlace(claim), '  ')}`]),
  ].join('\n');
  const notes = [
    ...(listsAll ? [...scopeSentence(claim, settings), ...decidedText(claim)] : []),
    ...leftOutText(claim),
  ];
  return paragraphs([
    heading,
    listsAll ? verdictTable(claim) : '',
    notes.map((note) => `- ${wrapped(note, '  ')}`).join('\n'),
    wrapped(remarks.join(' ')),
    ...newResultText(claim).map((text) => wrapped(text)),
    ...troubles,
    ...(verbose ? statements.map(statementText) : []),
  ]);
}

export function checkToText(run: CheckRun, options: TextOptions): string {
  const { results, settings } = run;
  const statements = statementsOf(run);
  const isShort = results.length === 1 || statements.length <= MAX_LISTED_STATEMENTS;
  const detail =
    options.verbose || isShort ? 'statements' : options.isNamed ? 'defects' : 'surprises';
  return paragraphs([
    wrapped(options.title ?? ''),
    results.length > 1 ? overviewText(run, options.ending === undefined) : '',
    ...worstFirst(results).map((claim) => claimText(claim, settings, detail, options)),
    section('Over all real values', fields(statements.flatMap(symbolicField))),
    section('Assumptions that no case needed', fields(statements.flatMap(assumptionField))),
    proofsText(options),
    wrapped(legend(run)),
    detail === 'surprises' ? howToSeeMore(results, options) : '',
    options.ending ?? `${standingCounts(results)}. ${comparisonWithRecord(statements)}`,
  ]);
}
