import { at } from '../../core/lists.ts';

/** Smaller entries are rounding noise, and would only fill the matrix. */
const NEGLIGIBLE = 1e-12;

/** Indices with their coefficients. */
export interface SparseVector {
  readonly indices: readonly number[];
  readonly coefficients: readonly number[];
}

/** The inverse of a simplex basis, as a dense matrix. Its rows are the positions of the basis. */
export class BasisInverse {
  readonly rows: Float64Array[] = [];
  /** The squared length of each row, for choosing the steepest edge. */
  readonly norms: number[] = [];

  constructor(private readonly capacity: number) {}

  /** Adds a constraint with its slack. `inBasis` are its coefficients, by position. */
  grow(inBasis: SparseVector): void {
    const row = new Float64Array(this.capacity);
    row[this.rows.length] = 1;
    this.rows.push(row);
    this.norms.push(1);
    for (const [entry, position] of inBasis.indices.entries()) {
      const other = at(this.rows, position);
      this.subtract(
        this.rows.length - 1,
        at(inBasis.coefficients, entry),
        other,
        this.supportOf(other),
      );
    }
  }

  /** The inverse times a vector over the constraints. */
  times({ indices, coefficients }: SparseVector): Float64Array {
    const result = new Float64Array(this.rows.length);
    for (let position = 0; position < result.length; position++) {
      const row = this.rows[position] as Float64Array;
      let total = 0;
      for (let entry = 0; entry < indices.length; entry++) {
        total += (row[indices[entry] as number] as number) * (coefficients[entry] as number);
      }
      result[position] = total;
    }
    return result;
  }

  /** Puts in a new column at a position. `column` is the inverse times it. It gives the work done. */
  pivot(position: number, column: Float64Array): number {
    const row = at(this.rows, position);
    const pivot = at(column, position);
    const support = this.supportOf(row);
    for (const index of support) row[index] = (row[index] as number) / pivot;
    this.norms[position] = support.reduce((total, index) => total + (row[index] as number) ** 2, 0);
    let work = column.length;
    for (let other = 0; other < column.length; other++) {
      const factor = column[other] as number;
      if (other === position || Math.abs(factor) < NEGLIGIBLE) continue;
      this.subtract(other, factor, row, support);
      work += support.length;
    }
    return work;
  }

  supportOf(row: Float64Array): number[] {
    const support: number[] = [];
    for (let index = 0; index < this.rows.length; index++) {
      if (Math.abs(row[index] as number) >= NEGLIGIBLE) support.push(index);
    }
    return support;
  }

  private subtract(
    position: number,
    factor: number,
    other: Float64Array,
    support: readonly number[],
  ): void {
    const row = this.rows[position] as Float64Array;
    let norm = this.norms[position] as number;
    for (let entry = 0; entry < support.length; entry++) {
      const index = support[entry] as number;
      const before = row[index] as number;
      const after = before - factor * (other[index] as number);
      row[index] = after;
      norm += after * after - before * before;
    }
    this.norms[position] = Math.max(norm, 1e-6);
  }
}
