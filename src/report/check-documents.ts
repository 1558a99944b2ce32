import { formatCount } from '../display/layout.ts';
import {
  type CheckRun,
  type ClaimResult,
  casesIn,
  differsFromRecord,
  type StatementResult,
} from '../engine/results.ts';
import { repairsOf } from '../engine/verdicts.ts';
import { leftOutText } from './coverage-text.ts';
import { latexText, markdownText } from './document-text.ts';
import { caseFields } from './statement-text.ts';
import { scopeOf } from './summary-table.ts';

// A check's result as Markdown and LaTeX, to be pasted into a review or a paper.

function caption({ results, settings }: CheckRun): string {
  const statements = results.flatMap((result) => result.statements);
  const failed = statements.filter(differsFromRecord).map(({ id }) => id);
  return [
    `Checked by hardcheck in exact arithmetic, with seed ${settings.seed}.`,
    'A claim stands when its statements survived within the scope, which is no proof.',
    ...results.flatMap(leftOutText),
    ...(failed.length > 0
      ? [`${failed.length} of the verdicts differ from the recorded ones: ${failed.join(', ')}.`]
      : []),
  ].join(' ');
}

function tableRows({ results, settings }: CheckRun): string[][] {
  const rows = results.map((result) => [
    result.reference || result.id,
    result.title,
    result.status,
    scopeOf(result, settings),
    formatCount(casesIn(result.statements)),
  ]);
  return [['Claim', 'Says', 'Status', 'Scope', 'Cases'], ...rows];
}

function refutationInMarkdown(result: StatementResult, { statements }: ClaimResult): string {
  const { id, text } = result;
  const repairs = repairsOf(result, statements).map(({ text, verdict }) => [
    'repair',
    `${text} (${verdict})`,
  ]);
  const items = [...caseFields(result.counterexample), ...repairs].map(
    ([label = '', content = '']) => `- **${markdownText(label)}:** ${markdownText(content)}`,
  );
  return [`### Refuted: ${markdownText(id)}`, markdownText(text), items.join('\n')].join('\n\n');
}

export function checkToMarkdown(run: CheckRun): string {
  const [head, ...body] = tableRows(run).map((row) => `| ${row.map(markdownText).join(' | ')} |`);
  const refutations = run.results.flatMap((result) => {
    const refuted = result.statements.filter(({ verdict }) => verdict === 'refuted');
    if (refuted.length === 0) return [];
    const { reference, id, remarks } = result;
    return [
      `## ${markdownText(reference || id)}: ${result.status}`,
      ...(remarks.length > 0 ? [markdownText(remarks.join(' '))] : []),
      ...refuted.map((each) => refutationInMarkdown(each, result)),
    ];
  });
  const table = [head, '| --- | --- | --- | --- | ---: |', ...body].join('\n');
  return [table, caption(run), ...refutations].join('\n\n');
}

/** Needs no package, and compiles with pdfLaTeX. */
export function checkToLatex(run: CheckRun, typeset = (text: string): string => text): string {
  // The two columns of running text are set ragged.
  const latexCell = (text: string, column: number): string =>
    `${column < 2 ? '\\raggedright ' : ''}${typeset(latexText(text))}`;
  const [head, ...body] = tableRows(run).map((row) => `    ${row.map(latexCell).join(' & ')} \\\\`);
  const column = (share: string): string => `p{${share}\\linewidth}`;
  return [
    '\\begin{table}',
    '  \\centering\\scriptsize',
    `  \\begin{tabular}{${column('0.15')}${column('0.31')}l${column('0.2')}r}`,
    '    \\hline',
    head,
    '    \\hline',
    ...body,
    '    \\hline',
    '  \\end{tabular}',
    `  \\caption{${latexText(caption(run))}}`,
    '\\end{table}',
  ].join('\n');
}
