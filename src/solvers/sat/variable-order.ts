import { withRoom } from './growth.ts';

const DECAY = 0.95;
const RESCALE_AT = 1e100;
const ABSENT = -1;

/** A heap of variables, with those of recent conflicts on top. Its floats only steer the search. */
export class VariableOrder {
  private activity = new Float64Array(0);
  private readonly heap: number[] = [];
  private positions = new Int32Array(0);
  private increment = 1;

  add(variable: number): void {
    this.activity = withRoom(this.activity, variable + 1);
    this.positions = withRoom(this.positions, variable + 1);
    this.place(variable, this.heap.length);
  }

  /** Puts the variable before all that are waiting. */
  promote(variable: number): void {
    this.activity[variable] = Math.max(
      this.activity[variable] as number,
      this.activity[this.heap[0] ?? variable] as number,
    );
    this.bump(variable);
  }

  bump(variable: number): void {
    const activity = (this.activity[variable] as number) + this.increment;
    this.activity[variable] = activity;
    const position = this.positions[variable] as number;
    if (position !== ABSENT) this.raise(variable, position);
  }

  /** Makes all earlier bumps count for less. */
  decay(): void {
    this.increment /= DECAY;
    if (this.increment < RESCALE_AT) return;
    this.increment /= RESCALE_AT;
    this.activity.set(this.activity.map((activity) => activity / RESCALE_AT));
  }

  restore(variable: number): void {
    if (this.positions[variable] === ABSENT) this.raise(variable, this.heap.push(variable) - 1);
  }

  takeMostActive(): number | undefined {
    const [top] = this.heap;
    const last = this.heap.pop();
    if (top === undefined || last === undefined) return undefined;
    this.positions[top] = ABSENT;
    if (last !== top) this.lower(last);
    return top;
  }

  private outranks(variable: number, other: number): boolean {
    return (this.activity[variable] as number) > (this.activity[other] as number);
  }

  private place(variable: number, position: number): void {
    this.heap[position] = variable;
    this.positions[variable] = position;
  }

  private raise(variable: number, from: number): void {
    let position = from;
    while (position > 0) {
      const parent = (position - 1) >> 1;
      if (!this.outranks(variable, this.heap[parent] as number)) break;
      this.place(this.heap[parent] as number, position);
      position = parent;
    }
    this.place(variable, position);
  }

  /** From the top. */
  private lower(variable: number): void {
    const { heap } = this;
    let position = 0;
    for (let child = 1; child < heap.length; child = 2 * position + 1) {
      const hasSibling = child + 1 < heap.length;
      if (hasSibling && this.outranks(heap[child + 1] as number, heap[child] as number)) child++;
      if (!this.outranks(heap[child] as number, variable)) break;
      this.place(heap[child] as number, position);
      position = child;
    }
    this.place(variable, position);
  }
}
