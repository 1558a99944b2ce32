// The report's script: it applies the reader's edits, and draws again with the library's own code.

import { paperReductions } from '../reductions/paper.ts';
import { paperProblems } from '../src/problems/paper.ts';
import { edited, unpackStage } from '../src/report/workbench/stage.ts';
import { readout, sides } from '../src/report/workbench/view.ts';

/** The focus follows an entry that moves, so that one key can move it again. */
const FOCUS_SHIFT: Partial<Record<string, number>> = { up: -1, down: 1 };

function draw(bench: HTMLElement, selector: string, source: string): void {
  const part = bench.querySelector(selector);
  if (part !== null) part.innerHTML = source;
}

function controlAt(bench: HTMLElement, edit: string, position: number): HTMLElement | null {
  return bench.querySelector(`[data-edit="${edit}"][data-position="${position}"]`);
}

function activate(bench: HTMLElement): void {
  const stage = unpackStage(bench.dataset.stage ?? '', {
    problems: Object.values(paperProblems),
    reductions: Object.values(paperReductions),
  });
  let solution = stage.start;

  function apply(control: HTMLElement, value: string): void {
    const edit = control.dataset.edit ?? '';
    const position = Number(control.dataset.position);
    solution = edited(stage, solution, edit, position, value);
    draw(bench, '.sides', sides(stage, solution).source);
    draw(bench, '.readout', readout(stage, solution).source);
    const shifted = controlAt(bench, edit, position + (FOCUS_SHIFT[edit] ?? 0));
    (shifted ?? controlAt(bench, edit, position))?.focus();
  }

  bench.addEventListener('click', ({ target }) => {
    if (target instanceof HTMLButtonElement) apply(target, '');
  });
  bench.addEventListener('change', ({ target }) => {
    if (target instanceof HTMLSelectElement) apply(target, target.value);
    if (target instanceof HTMLInputElement) apply(target, '');
  });
}

for (const bench of document.querySelectorAll<HTMLElement>('[data-stage]')) activate(bench);

// Paper cannot be unfolded.
addEventListener('beforeprint', () => {
  const folded = document.querySelectorAll<HTMLDetailsElement>('details:not([open])');
  for (const details of folded) details.open = true;
  const foldAgain = (): void => {
    for (const details of folded) details.open = false;
  };
  addEventListener('afterprint', foldAgain, { once: true });
});
