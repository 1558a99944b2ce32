import { at } from '../core/lists.ts';
import { describeInstance, describeSolution, solutionToJson } from '../core/notation.ts';
import type { Posed } from '../core/problem.ts';
import type { Figure } from '../core/services.ts';
import { asNote, figureByShape } from './by-shape.ts';
import { drawnTable, textColumn } from './columns.ts';
import { EMPTY_ENTRY, shortened, withNotes } from './figure.ts';
import { noteFigure } from './figures.ts';
import { formatCount, inWords } from './layout.ts';

const FIRST_ENTRIES = 12;

export function isDrawnInFull({ problem, instance }: Posed): boolean {
  const size = problem.size(instance);
  return Object.entries(problem.maxDrawn ?? {}).every(([name, most]) => (size[name] ?? 0) <= most);
}

function solutionNote({ problem, instance }: Posed, solution: unknown): string | false {
  const entries = solutionToJson(problem, instance, solution);
  if (!Array.isArray(entries) || entries.length === 0) return false;
  const first = entries
    .slice(0, FIRST_ENTRIES)
    .map((entry) => shortened(String(entry ?? EMPTY_ENTRY)));
  const rest = entries.length - first.length;
  return `Solution: ${first.join('; ')}${rest > 0 ? `; and ${formatCount(rest)} more` : ''}.`;
}

/** Counts in the place of a picture. */
function summaryFigures(posed: Posed, solution: unknown): Figure[] {
  const { problem, instance } = posed;
  const size = Object.entries(problem.size(instance));
  const names = size.map(([name]) => inWords(name));
  const counts = size.map(([, count]) => formatCount(count));
  const table = drawnTable(
    [textColumn('size', names), textColumn('count', counts)],
    size.length,
    `${names.map((name, row) => `${at(counts, row)} ${name}`).join(', ')}.`,
  );
  const { note = false, figure } = problem.summary?.(instance) ?? {};
  const notes: (string | false)[] = [
    note,
    'Too large to draw in full.',
    solution !== undefined && solutionNote(posed, solution),
  ];
  return [withNotes(table, notes), ...(figure ? [figure] : [])];
}

/** An instance, with a feasible solution marked in it. */
export function instanceFigures(posed: Posed, solution?: unknown): Figure[] {
  const { problem, instance } = posed;
  if (!isDrawnInFull(posed)) return summaryFigures(posed, solution);
  if (problem.draw !== undefined) return [problem.draw(instance, solution)].flat();
  const figure =
    figureByShape(instance, solution) ?? noteFigure(asNote(describeInstance(problem, instance)));
  const note =
    solution !== undefined && asNote(`Solution: ${describeSolution(problem, instance, solution)}`);
  return [withNotes(figure, [note])];
}

/** The solution by itself, where the problem draws one and it is small enough. */
export function solutionFigure(
  posed: Posed,
  solution: unknown,
  withValues = true,
): Figure | undefined {
  return isDrawnInFull(posed)
    ? posed.problem.drawSolution?.(posed.instance, solution, withValues)
    : undefined;
}

export function solvedFigures(posed: Posed, solution: unknown): Figure[] {
  const apart = solution === undefined ? undefined : solutionFigure(posed, solution);
  return [...instanceFigures(posed, solution), ...(apart ? [apart] : [])];
}
