import { readFileSync, writeFileSync } from 'node:fs';
import { sumBy } from 'es-toolkit';
import { at, indices } from '../../src/core/lists.ts';
import type { Posed } from '../../src/core/problem.ts';
import { proposeRelaxed, proposeWhole } from '../../src/solvers/milp/highs.ts';
import { lpText } from '../../src/solvers/milp/lp-text.ts';
import { scratch } from '../measure.ts';
import { Clock, type PanelRun } from './clock.ts';
import { modelsOf, type PanelModel } from './models.ts';

type Solver = (model: PanelModel, clock: Clock) => Float64Array | undefined;

/** Nothing unless it says that the point is optimal. */
export const highs: Solver = ({ model, valueStep }, clock) => {
  const { status, values } = proposeWhole(model, valueStep, {
    shouldStop: () => clock.isOver,
    secondsLeft: () => 2 * clock.limit,
  });
  return status === 'optimal' ? values : undefined;
};

export const cbc: Solver = ({ model }, clock) => {
  const [input, output] = [scratch('model.lp'), scratch('model.sol')];
  clock.apart(() => writeFileSync(input, lpText(model)));
  writeFileSync(output, '');
  clock.run(`cbc "${input}" solve solution "${output}"`);
  const [heading = '', ...lines] = readFileSync(output, 'utf8').trim().split('\n');
  if (!heading.startsWith('Optimal')) return undefined;
  const values = new Map(
    lines.map((line) => line.trim().split(/\s+/).slice(1, 3) as [string, string]),
  );
  return Float64Array.from(model.variables, ({ name }) => Number(values.get(name) ?? 0));
};

function solveWithCuts(solver: Solver, panelModel: PanelModel, clock: Clock): number | undefined {
  const { model, addCutsAt } = panelModel;
  // Cuts on the relaxation spare most of the rounds on whole points.
  while (addCutsAt && !clock.isOver) {
    const { values } = proposeRelaxed(model, { shouldStop: () => clock.isOver });
    if (values === undefined || !addCutsAt(values)) break;
  }
  while (!clock.isOver) {
    const point = solver(panelModel, clock)?.map((value, index) =>
      at(model.variables, index).binary ? Math.round(value) : value,
    );
    if (point === undefined) break;
    if (!addCutsAt?.(point))
      return sumBy(
        indices(model.variables),
        (each) => at(model.variables, each).cost.valueOf() * at(point, each),
      );
  }
  return undefined;
}

/** The quickest proof over all models. Building a model is not timed. */
export function runMilp(solver: Solver, posed: Posed, limit: number): PanelRun | undefined {
  let best: PanelRun | undefined;
  for (const model of modelsOf(posed)) {
    const clock = new Clock(best?.seconds ?? limit);
    const value = solveWithCuts(solver, model, clock);
    const { seconds, isOver } = clock;
    best =
      value !== undefined && !isOver
        ? { seconds, succeeded: true, value }
        : (best ?? { seconds: limit, succeeded: false });
  }
  return best;
}
