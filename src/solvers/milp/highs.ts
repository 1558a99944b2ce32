import type {
  Highs,
  HighsCallbackMap,
  InitOptions,
  InterruptCallbackEvent,
  Model,
  ModelData,
} from 'highs';
import { type Exact, times } from '../../core/exact.ts';
import type { LinearModel } from '../../core/linear-model.ts';
import { objectiveExponent, powerOfTen, toFloat } from './floats.ts';

export interface Limits {
  readonly shouldStop?: () => boolean;
  readonly secondsLeft?: () => number;
}

/** What HiGHS says, in floats. None of it is a fact until it is rechecked. */
export interface Proposal {
  /** In HiGHS's words: "optimal", "infeasible", "timeLimit", "interrupted", … */
  readonly status: string;
  /** Absent when it has no feasible point. */
  readonly values?: Float64Array | undefined;
  /** For a relaxation, one multiplier for each row. They price the objective times `scale`. */
  readonly duals: ArrayLike<number>;
  readonly scale: Exact;
}

type Loader = (options: InitOptions) => Promise<Highs>;

/** Up to here, presolving a relaxation takes longer than solving it. */
const FEW_ROWS = 100;

let loaded: Highs | undefined;

export async function loadHighs(): Promise<void> {
  if (loaded !== undefined) return;
  // The package's types describe its CommonJS build, but an import gets the ES module.
  const { default: load } = (await import('highs')) as unknown as { default: Loader };
  const silence = (): void => {};
  loaded = await load({ print: silence, printErr: silence });
}

function modelData(highs: Highs, model: LinearModel, scale: Exact): ModelData {
  const { variables, rows } = model;
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  for (const { terms } of rows) {
    for (const [variable, coefficient] of terms) {
      indices.push(variable);
      values.push(toFloat(coefficient));
    }
    starts.push(indices.length);
  }
  const size = { numCols: variables.length, numRows: rows.length };
  const { maximize, minimize } = highs.constants.objectiveSense;
  return {
    ...size,
    sense: model.goal === 'maximise' ? maximize : minimize,
    colCost: variables.map(({ cost }) => toFloat(times(cost, scale))),
    colLower: variables.map(() => 0),
    colUpper: variables.map(() => 1),
    rowLower: rows.map((row) => (row.relation === '=' ? toFloat(row.limit) : -highs.infinity)),
    rowUpper: rows.map((row) => toFloat(row.limit)),
    matrix: { format: 'csr', ...size, starts, indices, values },
  };
}

function interruptions(highs: Highs, { shouldStop }: Limits): HighsCallbackMap {
  if (shouldStop === undefined) return {};
  function poll(event: InterruptCallbackEvent): undefined {
    if (shouldStop?.()) event.interrupt();
  }
  const { simplexInterrupt, mipInterrupt } = highs.constants.callbackType;
  return { [simplexInterrupt]: poll, [mipInterrupt]: poll };
}

function run(highs: Highs, solver: Model, limits: Limits): Omit<Proposal, 'scale'> {
  const seconds = limits.secondsLeft?.() ?? Number.POSITIVE_INFINITY;
  if (Number.isFinite(seconds)) solver.options.set({ time_limit: Math.max(0, seconds) });
  const { modelStatus } = solver.run(interruptions(highs, limits));

  const { modelStatus: codes, solutionStatus } = highs.constants;
  const [status = 'unknown'] = Object.entries(codes).find(([, code]) => code === modelStatus) ?? [];
  if (modelStatus === codes.empty || modelStatus === codes.notSet) return { status, duals: [] };
  const { colValue, rowDual } = solver.getSolution();
  const feasible = solver.info.get('primal_solution_status') === solutionStatus.feasible;
  return { status, values: feasible ? colValue : undefined, duals: rowDual };
}

/** Each run starts afresh, so an answer never depends on what was solved before it. */
function propose(model: LinearModel, limits: Limits, valueStep?: Exact): Proposal {
  const highs = loaded;
  if (highs === undefined) throw new Error('HiGHS is not loaded; await loadHighs() first');
  const scale = powerOfTen(objectiveExponent(model));
  const data = modelData(highs, model, scale);

  return highs.withModel((solver): Proposal => {
    solver.options.set({ output_flag: false });
    if (valueStep === undefined) {
      solver.passModel(data);
      if (model.rows.length <= FEW_ROWS) solver.options.set({ presolve: 'off' });
    } else {
      const integrality = model.variables.map(({ binary }) => (binary ? 1 : 0));
      solver.passModel({ ...data, integrality });
      // By default HiGHS stops within 0.01%. A gap of less than one step holds no better solution.
      solver.options.set({ mip_rel_gap: 0, mip_abs_gap: 0.99 * toFloat(times(valueStep, scale)) });
    }
    return { ...run(highs, solver, limits), scale };
  });
}

export function proposeRelaxed(model: LinearModel, limits: Limits = {}): Proposal {
  return propose(model, limits);
}

/** Branch and cut. The value of every solution must be a whole multiple of `valueStep`. */
export function proposeWhole(model: LinearModel, valueStep: Exact, limits: Limits = {}): Proposal {
  return propose(model, limits, valueStep);
}
