import { withRoom } from './growth.ts';

/** The literals of the variable i are 2i and 2i + 1, so `code ^ 1` negates and `code >> 1` is i. */
export type Code = number;

export interface WatchedClause {
  /** The first two are watched. In a clause that is a reason, the first is the one it forced. */
  readonly codes: Code[];
  /** The decision levels that it spanned when it was learnt. The fewer, the more useful it is. */
  readonly glue: number;
  /** Where the last watch was found. Searching on from there keeps a long clause linear. */
  cursor: number;
}

/** While `blocker`, a literal of the clause, is true, the clause need not be looked at. */
interface Watch {
  readonly clause: WatchedClause;
  blocker: Code;
}

/** The work that a search has left until it must pause. A step is one look at a watch. */
export interface Turn {
  steps: number;
}

const WATCHED = 2;

export function watchedClause(codes: Code[], glue = 0): WatchedClause {
  return { codes, glue, cursor: WATCHED };
}

export const FALSE = -1;
export const OPEN = 0;
export const TRUE = 1;

/** A partial assignment in the order in which it was made, with unit propagation by two watches. */
export class Trail {
  readonly codes: Code[] = [];
  /** By literal. */
  values = new Int8Array(0);
  /** By variable. A decision has no reason. */
  levels = new Int32Array(0);
  readonly reasons: (WatchedClause | undefined)[] = [];
  private readonly levelStarts: number[] = [];
  private watches: Watch[][] = [];
  private propagated = 0;

  addVariable(): void {
    const variables = this.reasons.push(undefined);
    this.values = withRoom(this.values, 2 * variables);
    this.levels = withRoom(this.levels, variables);
    this.watches.push([], []);
  }

  get level(): number {
    return this.levelStarts.length;
  }

  /** The clause has two literals or more. */
  watch(clause: WatchedClause): void {
    const [first, second] = clause.codes as [Code, Code];
    this.watches[first]?.push({ clause, blocker: second });
    this.watches[second]?.push({ clause, blocker: first });
  }

  forget(clauses: ReadonlySet<WatchedClause>): void {
    this.watches = this.watches.map((list) => list.filter(({ clause }) => !clauses.has(clause)));
  }

  assign(code: Code, reason?: WatchedClause): void {
    this.values[code] = TRUE;
    this.values[code ^ 1] = FALSE;
    this.levels[code >> 1] = this.level;
    this.reasons[code >> 1] = reason;
    this.codes.push(code);
  }

  /** Opens a level, which stays empty when the literal is true already. */
  decide(code: Code): void {
    this.levelStarts.push(this.codes.length);
    if (this.values[code] !== TRUE) this.assign(code);
  }

  /** The decisions that forced this literal to be false. */
  decisionsAgainst(code: Code): Code[] {
    const open = new Set([code >> 1]);
    const decisions: Code[] = [];
    const first = this.levelStarts[0] ?? this.codes.length;
    for (let position = this.codes.length - 1; position >= first; position--) {
      const assigned = this.codes[position] as Code;
      if (!open.has(assigned >> 1)) continue;
      const reason = this.reasons[assigned >> 1];
      if (reason === undefined) decisions.push(assigned);
      else for (const cause of reason.codes) open.add(cause >> 1);
    }
    return decisions;
  }

  /** Undoes every level above `level`, and gives the literals that were true there. */
  retreatTo(level: number): Code[] {
    const undone = this.codes.splice(this.levelStarts[level] ?? this.codes.length);
    for (const code of undone) this.values[code] = this.values[code ^ 1] = OPEN;
    this.levelStarts.length = level;
    this.propagated = Math.min(this.propagated, this.codes.length);
    return undone;
  }

  /** Assigns all that is forced, until a clause has only false literals: that one is returned. */
  propagate(turn: Turn): WatchedClause | undefined {
    while (this.propagated < this.codes.length) {
      const falsified = (this.codes[this.propagated++] as Code) ^ 1;
      turn.steps -= (this.watches[falsified] as Watch[]).length + 1;
      const conflict = this.visitWatchesOf(falsified);
      if (conflict !== undefined) return conflict;
    }
    return undefined;
  }

  private visitWatchesOf(falsified: Code): WatchedClause | undefined {
    const { values } = this;
    const watches = this.watches[falsified] as Watch[];
    let conflict: WatchedClause | undefined;
    let kept = 0;
    for (let position = 0; position < watches.length; position++) {
      const watch = watches[position] as Watch;
      if (conflict === undefined && values[watch.blocker] !== TRUE) {
        if (this.moved(watch, falsified)) continue;
        if (values[watch.blocker] === FALSE) conflict = watch.clause;
        else if (values[watch.blocker] === OPEN) this.assign(watch.blocker, watch.clause);
      }
      watches[kept++] = watch;
    }
    while (watches.length > kept) watches.pop();
    return conflict;
  }

  /** Makes the other watched literal the blocker, and unless that is true, looks for a new watch. */
  private moved(watch: Watch, falsified: Code): boolean {
    const { clause } = watch;
    const { codes } = clause;
    const other = (codes[0] === falsified ? codes[1] : codes[0]) as Code;
    watch.blocker = codes[0] = other;
    codes[1] = falsified;
    if (this.values[other] === TRUE) return false;
    let position = clause.cursor;
    for (let left = codes.length - WATCHED; left > 0; left--, position++) {
      if (position === codes.length) position = WATCHED;
      const candidate = codes[position] as Code;
      if (this.values[candidate] === FALSE) continue;
      codes[1] = candidate;
      codes[position] = falsified;
      clause.cursor = position;
      this.watches[candidate]?.push(watch);
      return true;
    }
    return false;
  }
}
