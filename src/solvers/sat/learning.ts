import { withRoom } from './growth.ts';
import { type Code, type Trail, type WatchedClause, watchedClause } from './trail.ts';
import type { VariableOrder } from './variable-order.ts';

/** Of the search for redundant literals, which is recursive. Stopping early only keeps a literal. */
const DEEPEST = 100;

const [UNSEEN, COVERED, NEEDED] = [0, 1, 2];

/** Derives clauses from conflicts by resolution, so that each follows from the formula. */
export class Learner {
  /** By variable. COVERED: its literal is in the clause, or is false whenever the clause is. */
  private marks = new Uint8Array(0);
  private readonly marked: number[] = [];

  constructor(
    private readonly trail: Trail,
    private readonly order: VariableOrder,
  ) {}

  /** A false clause, by falling level, with one literal of the current level. */
  learn(conflict: WatchedClause): WatchedClause {
    this.marks = withRoom(this.marks, this.trail.reasons.length);
    const earlier: Code[] = [];
    const asserted = this.resolve(conflict, earlier);
    const kept = earlier.filter((code) => !this.isImplied(code >> 1, 0));
    for (const variable of this.marked.splice(0)) this.marks[variable] = UNSEEN;

    const levelOf = (code: Code): number => this.trail.levels[code >> 1] as number;
    const codes = [asserted, ...kept.sort((first, second) => levelOf(second) - levelOf(first))];
    return watchedClause(codes, new Set(codes.map(levelOf)).size);
  }

  /** Resolves until one literal of the current level is left. Those of earlier levels are collected. */
  private resolve(conflict: WatchedClause, earlier: Code[]): Code {
    const { codes, levels, reasons, level } = this.trail;
    let [clause, position, unresolved] = [conflict, codes.length, 0];
    for (;;) {
      for (const code of clause.codes) {
        const variable = code >> 1;
        if (this.marks[variable] === COVERED || levels[variable] === 0) continue;
        this.mark(variable, COVERED);
        this.order.bump(variable);
        if (levels[variable] === level) unresolved++;
        else earlier.push(code);
      }
      do position--;
      while (this.marks[(codes[position] as Code) >> 1] !== COVERED);
      const pivot = codes[position] as Code;
      if (--unresolved === 0) return pivot ^ 1;
      clause = reasons[pivot >> 1] as WatchedClause;
    }
  }

  /** Whether the variable's value was forced by those of the clause's other variables alone. */
  private isImplied(variable: number, depth: number): boolean {
    const codes = this.trail.reasons[variable]?.codes;
    if (codes === undefined || depth > DEEPEST) return false;
    for (let position = 1; position < codes.length; position++) {
      const cause = (codes[position] as Code) >> 1;
      if (this.trail.levels[cause] === 0) continue;
      if (this.marks[cause] === UNSEEN) {
        this.mark(cause, this.isImplied(cause, depth + 1) ? COVERED : NEEDED);
      }
      if (this.marks[cause] === NEEDED) return false;
    }
    return true;
  }

  private mark(variable: number, mark: number): void {
    this.marks[variable] = mark;
    this.marked.push(variable);
  }
}
