import { maxBy } from 'es-toolkit';
import { at, indices, repeat } from '../../core/lists.ts';
import { quickRandom } from '../../core/random.ts';
import type { Turn } from '../sat/trail.ts';
import { BasisInverse, type SparseVector } from './basis-inverse.ts';
import type { BoxedProgram, ProgramRow } from './program.ts';

const INFEASIBLE = 1e-7;
const SMALLEST_PIVOT = 1e-7;
/** Ties in the ratio test would make the method stall, so each cost is moved by up to this much. */
const PERTURBATION = 1e-9;
const PIVOTS_BETWEEN_REBUILDS = 2000;
/** How far to follow a ray that shows a program to be infeasible. */
const RAY_LENGTH = 1e7;
const NONBASIC = -1;
const FEW_FLIPS = 12;

/**
 * The dual simplex method in floats, with steepest edges and bound flips. It only proposes a point
 * and multipliers. It keeps its basis while bounds change and rows are added. The slack of row i is
 * the variable n + i.
 */
export class DualSimplex implements BoxedProgram {
  rows: ProgramRow[] = [];
  readonly lower: Uint8Array;
  readonly upper: Uint8Array;
  readonly values: Float64Array;
  private readonly count: number;
  private readonly perturbed: readonly number[];
  private readonly reduced: Float64Array;
  private readonly positions: Int32Array;
  /** The row of the tableau that is leaving, with the variables at which it is not 0. */
  private readonly alphas: Float64Array;
  private touched: number[] = [];
  private columns: { indices: number[]; coefficients: number[] }[] = [];
  private basis: number[] = [];
  private inverse = new BasisInverse(0);
  private pivots = 0;
  private work = 0;

  constructor(
    readonly costs: readonly number[],
    rows: readonly ProgramRow[],
    readonly maxRows: number,
  ) {
    const random = quickRandom(1);
    this.count = costs.length;
    this.perturbed = costs.map((cost) => cost + PERTURBATION * random.float());
    this.lower = new Uint8Array(this.count);
    this.upper = new Uint8Array(this.count).fill(1);
    this.values = new Float64Array(this.count + maxRows);
    this.reduced = this.values.slice();
    this.alphas = this.values.slice();
    this.positions = new Int32Array(this.values.length);
    this.restart(rows);
  }

  addRow(row: ProgramRow): void {
    const index = this.rows.push(row) - 1;
    const inBasis = { indices: [] as number[], coefficients: [] as number[] };
    for (let entry = 0; entry < row.indices.length; entry++) {
      const [variable, coefficient] = [
        row.indices[entry] as number,
        row.coefficients[entry] as number,
      ];
      const column = at(this.columns, variable);
      column.indices.push(index);
      column.coefficients.push(coefficient);
      if (this.positions[variable] === NONBASIC) continue;
      inBasis.indices.push(at(this.positions, variable));
      inBasis.coefficients.push(coefficient);
    }
    this.inverse.grow(inBasis);
    this.columns[this.count + index] = { indices: [index], coefficients: [1] };
    this.positions[this.count + index] = this.basis.push(this.count + index) - 1;
  }

  /** Drops the rows from `first` on that do not bind, and inverts the basis afresh. */
  dropSlackRows(first: number): void {
    const binds = (index: number): boolean => this.positions[this.count + index] === NONBASIC;
    const kept = indices(this.rows).filter((index) => index < first || binds(index));
    const open = new Set(indices(kept).filter((index) => binds(at(kept, index))));
    const basic = this.basis.filter((variable) => variable < this.count);
    this.restart(kept.map((index) => at(this.rows, index)));
    for (const variable of basic) {
      const column = this.inverse.times(at(this.columns, variable));
      const position = maxBy([...open], (each) => Math.abs(at(column, each)));
      if (position === undefined || Math.abs(at(column, position)) < SMALLEST_PIVOT) continue;
      open.delete(position);
      this.exchange(position, variable, column);
    }
    this.pivots = 0;
  }

  /** Ends in a multiplier for each row. `values` is then the best point, unless there is none. */
  *solve(turn: Turn): Generator<void, number[]> {
    if (this.pivots > PIVOTS_BETWEEN_REBUILDS) this.dropSlackRows(this.rows.length);
    this.recompute();
    // The limit only ends a cycle that rounding has caused.
    for (let left = 50 * this.rows.length + 1000; left > 0; left--) {
      turn.steps -= this.work;
      this.work = 0;
      while (turn.steps <= 0) yield;
      const position = this.steepestInfeasible();
      if (position === undefined) break;
      const excess = this.excessOf(at(this.basis, position));
      if (!this.leave(position, excess))
        return this.duals(position, -Math.sign(excess) * RAY_LENGTH);
    }
    return this.duals(0, 0);
  }

  private duals(position: number, rayLength: number): number[] {
    return this.rows.map(
      (_, row) =>
        rayLength * at(at(this.inverse.rows, position), row) - at(this.reduced, this.count + row),
    );
  }

  /** From the basis of slacks. */
  private restart(rows: readonly ProgramRow[]): void {
    [this.rows, this.basis, this.inverse] = [[], [], new BasisInverse(this.maxRows)];
    this.columns = this.costs.map(() => ({ indices: [], coefficients: [] }));
    this.positions.fill(NONBASIC);
    for (const row of rows) this.addRow(row);
    this.work += 10 * this.count;
  }

  /** Derives the reduced costs and the point from the basis, with each other variable at its better bound. */
  private recompute(): void {
    const { count, rows, reduced, values, positions } = this;
    const duals = new Float64Array(rows.length);
    for (const [position, variable] of this.basis.entries()) {
      const [cost = 0, row] = [this.perturbed[variable], at(this.inverse.rows, position)];
      for (let index = 0; cost !== 0 && index < duals.length; index++) {
        duals[index] = (duals[index] as number) + cost * (row[index] as number);
      }
    }
    if (!duals.every((dual) => dual > -1e-5)) {
      this.restart(rows);
      duals.fill(0);
    }
    const limits = rows.map(({ limit }) => limit);
    for (let variable = 0; variable < count + rows.length; variable++) {
      const { indices, coefficients } = this.columns[variable] as SparseVector;
      let cost = variable < count ? (this.perturbed[variable] as number) : 0;
      for (let entry = 0; entry < indices.length; entry++) {
        cost -= (duals[indices[entry] as number] as number) * (coefficients[entry] as number);
      }
      const isBasic = positions[variable] !== NONBASIC;
      reduced[variable] = isBasic ? 0 : cost;
      values[variable] =
        isBasic || variable >= count
          ? 0
          : ((cost > 0 ? this.upper : this.lower)[variable] as number);
      for (let entry = 0; values[variable] === 1 && entry < indices.length; entry++) {
        const row = indices[entry] as number;
        limits[row] = (limits[row] as number) - (coefficients[entry] as number);
      }
    }
    this.moveBasics(limits);
    this.work += 2 * count + rows.length ** 2 / 4;
  }

  /** Adds to the basic variables what a change of the limits asks of them. */
  private moveBasics(change: readonly number[]): void {
    const changed = indices(change).filter((row) => change[row] !== 0);
    const moves = this.inverse.times({
      indices: changed,
      coefficients: changed.map((row) => at(change, row)),
    });
    for (const [position, variable] of this.basis.entries()) {
      this.values[variable] = at(this.values, variable) + at(moves, position);
    }
    this.work += (changed.length * change.length) / 4;
  }

  /** Negative below its lower bound, positive above its upper one, and otherwise 0. */
  private excessOf(variable: number): number {
    const value = this.values[variable] as number;
    if (variable >= this.count) return Math.min(value, 0);
    return (
      Math.min(value - (this.lower[variable] as number), 0) +
      Math.max(value - (this.upper[variable] as number), 0)
    );
  }

  private steepestInfeasible(): number | undefined {
    let [steepest, best]: [number, number | undefined] = [0, undefined];
    for (let position = 0; position < this.basis.length; position++) {
      const excess = this.excessOf(this.basis[position] as number);
      const slope = (excess * excess) / (this.inverse.norms[position] as number);
      if (Math.abs(excess) > INFEASIBLE && slope > steepest) [steepest, best] = [slope, position];
    }
    return best;
  }

  private fillAlphas(position: number): void {
    const { alphas, count } = this;
    for (const variable of this.touched) alphas[variable] = 0;
    const touched: number[] = [];
    const weights = at(this.inverse.rows, position);
    for (const row of this.inverse.supportOf(weights)) {
      const { indices, coefficients } = this.rows[row] as ProgramRow;
      const weight = weights[row] as number;
      for (let entry = 0; entry < indices.length; entry++) {
        const variable = indices[entry] as number;
        if (alphas[variable] === 0) touched.push(variable);
        // A sum that cancels must still show that its variable is listed.
        alphas[variable] =
          (alphas[variable] as number) + weight * (coefficients[entry] as number) ||
          Number.MIN_VALUE;
      }
      alphas[count + row] = weight;
      touched.push(count + row);
      this.work += indices.length / 2;
    }
    this.touched = touched;
  }

  /** The variables that can take over the excess, in the order in which their reduced costs reach 0. */
  private *candidates(excess: number): Generator<number> {
    const { alphas, reduced, values, count, lower, upper, positions } = this;
    const [eligible, ratios]: [number[], number[]] = [[], []];
    for (const variable of this.touched) {
      const pull =
        (alphas[variable] as number) * ((values[variable] === 0) === excess > 0 ? 1 : -1);
      if (pull <= SMALLEST_PIVOT || positions[variable] !== NONBASIC) continue;
      if (variable < count && lower[variable] === upper[variable]) continue;
      eligible.push(variable);
      ratios.push(Math.abs(reduced[variable] as number) / pull);
    }
    // Most often the first few are enough, which spares the sorting.
    for (let taken = 0; taken < Math.min(FEW_FLIPS, eligible.length); taken++) {
      let least = 0;
      for (let entry = 1; entry < ratios.length; entry++) {
        if ((ratios[entry] as number) < (ratios[least] as number)) least = entry;
      }
      ratios[least] = Number.POSITIVE_INFINITY;
      yield eligible[least] as number;
    }
    this.work += 8 * eligible.length;
    const rest = indices(eligible).filter((entry) => Number.isFinite(ratios[entry]));
    for (const entry of rest.sort((a, b) => at(ratios, a) - at(ratios, b)))
      yield at(eligible, entry);
  }

  /** Takes the variable at this position to the bound that it breaks. False when nothing can. */
  private leave(position: number, excess: number): boolean {
    const { alphas, reduced, values } = this;
    this.fillAlphas(position);
    const flipped: number[] = [];
    let [left, entering]: [number, number | undefined] = [Math.abs(excess), undefined];
    for (const variable of this.candidates(excess)) {
      left -= variable < this.count ? Math.abs(at(alphas, variable)) : left;
      if (left <= INFEASIBLE) {
        entering = variable;
        break;
      }
      flipped.push(variable);
    }
    if (entering === undefined) return false;

    const leaving = at(this.basis, position);
    const bound = Math.round(at(values, leaving) - excess);
    const dualStep = at(reduced, entering) / at(alphas, entering);
    for (const variable of this.touched) {
      reduced[variable] = (reduced[variable] as number) - dualStep * (alphas[variable] as number);
    }
    if (flipped.length > 0) this.flip(flipped);
    const column = this.inverse.times(at(this.columns, entering));
    const step = (at(values, leaving) - bound) / at(column, position);
    for (let each = 0; each < column.length; each++) {
      const variable = this.basis[each] as number;
      values[variable] = (values[variable] as number) - step * (column[each] as number);
    }
    values[entering] = at(values, entering) + step;
    values[leaving] = bound;
    this.exchange(position, entering, column);
    this.work += this.touched.length + 2 * column.length;
    return true;
  }

  private flip(variables: readonly number[]): void {
    const change = repeat(0, this.rows.length);
    for (const variable of variables) {
      const move = this.values[variable] === 0 ? 1 : -1;
      this.values[variable] = at(this.values, variable) + move;
      const { indices, coefficients } = at(this.columns, variable);
      for (const [entry, row] of indices.entries())
        change[row] = at(change, row) - move * at(coefficients, entry);
    }
    this.moveBasics(change);
  }

  private exchange(position: number, entering: number, column: Float64Array): void {
    this.work += this.inverse.pivot(position, column) / 4;
    this.positions[at(this.basis, position)] = NONBASIC;
    this.positions[entering] = position;
    this.basis[position] = entering;
    this.pivots++;
  }
}
