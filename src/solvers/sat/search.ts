import { type Budget, POLL_EVERY } from '../../core/budget.ts';
import { Learner } from './learning.ts';
import {
  type Code,
  FALSE,
  OPEN,
  TRUE,
  Trail,
  type Turn,
  type WatchedClause,
  watchedClause,
} from './trail.ts';
import { VariableOrder } from './variable-order.ts';

const CONFLICTS_IN_A_RUN = 200;
const FIRST_CAPACITY = 2000;
const CAPACITY_GROWTH = 100;
const GLUE_KEPT_FOR_EVER = 2;

/** A search that pauses whenever its turn is over. It ends in nothing when there is nothing to find. */
export type Pausing<S> = Generator<void, S | undefined>;

/** Runs a search for as long as the budget lasts. `done` is false when that ended it. */
export function withinBudget<S>(
  start: (turn: Turn) => Pausing<S>,
  budget: Budget,
): IteratorResult<void, S | undefined> {
  const turn = { steps: POLL_EVERY };
  const search = start(turn);
  let answer = search.next();
  while (!answer.done && !budget.spend(POLL_EVERY)) {
    turn.steps += POLL_EVERY;
    answer = search.next();
  }
  return answer;
}

/** Luby's sequence 1, 1, 2, 1, 1, 2, 4, …, from `run` = 1. */
function runLength(run: number): number {
  const power = 2 ** (31 - Math.clz32(run));
  return run === 2 * power - 1 ? power : runLength(run - power + 1);
}

/** Conflict-driven clause learning, with restarts and saved phases. */
export class ClauseSearch {
  decisions = 0;
  /** After a run without a model: assumptions that cannot all hold. None, if the clauses alone cannot. */
  core: Code[] = [];
  private readonly trail = new Trail();
  private readonly order = new VariableOrder();
  private readonly learner = new Learner(this.trail, this.order);
  /** By variable, the literal that was last true. */
  private readonly phases: Code[] = [];
  private learnt: WatchedClause[] = [];
  private capacity = FIRST_CAPACITY;
  private runs = 1;
  private untilRestart = CONFLICTS_IN_A_RUN;
  private isRefuted = false;

  constructor(variables = 0) {
    while (this.phases.length < variables) this.fresh();
  }

  /** A new variable, as its plain literal. It is tried as false first. */
  fresh(): Code {
    const variable = this.phases.length;
    this.phases.push(2 * variable + 1);
    this.trail.addVariable();
    this.order.add(variable);
    return 2 * variable;
  }

  /** Before a run or after one. No variable may occur twice in the clause. */
  add(clause: readonly Code[]): void {
    const { trail } = this;
    this.retreatTo(0);
    const codes: Code[] = [];
    for (const code of clause) {
      if (trail.values[code] === TRUE) return;
      if (trail.values[code] === OPEN) codes.push(code);
    }
    const [first] = codes;
    if (first === undefined) this.isRefuted = true;
    else if (codes.length === 1) trail.assign(first);
    else trail.watch(watchedClause(codes));
  }

  /** The next run starts by trying these literals, the last one first. */
  prefer(codes: readonly Code[]): void {
    this.retreatTo(0);
    for (const code of codes) {
      this.phases[code >> 1] = code;
      this.order.promote(code >> 1);
    }
  }

  /**
   * Ends in a model in which the assumptions hold. It tells whether a literal is true until the
   * search is used again.
   */
  *run(turn: Turn, assumptions: readonly Code[] = []): Pausing<(code: Code) => boolean> {
    const { trail } = this;
    this.retreatTo(0);
    this.core = [];
    while (!this.isRefuted && this.core.length === 0) {
      while (turn.steps <= 0) yield;
      if (this.findsModel(turn, assumptions)) return (code) => trail.values[code] === TRUE;
    }
    return undefined;
  }

  private findsModel(turn: Turn, assumptions: readonly Code[]): boolean {
    const { trail } = this;
    while (turn.steps > 0 && !this.isRefuted) {
      const conflict = trail.propagate(turn);
      if (conflict === undefined) {
        const code = trail.level < assumptions.length ? assumptions[trail.level] : this.nextPhase();
        if (code === undefined) return true;
        if (trail.values[code] === FALSE) {
          this.core = [code, ...trail.decisionsAgainst(code)];
          return false;
        }
        trail.decide(code);
        this.decisions++;
      } else if (trail.level === 0) {
        this.isRefuted = true;
      } else {
        this.learnFrom(conflict);
        if (--this.untilRestart === 0) this.restart();
      }
    }
    return false;
  }

  private restart(): void {
    this.retreatTo(0);
    this.untilRestart = CONFLICTS_IN_A_RUN * runLength(++this.runs);
  }

  private nextPhase(): Code | undefined {
    for (;;) {
      const variable = this.order.takeMostActive();
      if (variable === undefined) return undefined;
      if (this.trail.values[2 * variable] === OPEN) return this.phases[variable];
    }
  }

  /** Goes back to the level at which the learnt clause forces its first literal. */
  private learnFrom(conflict: WatchedClause): void {
    const { trail } = this;
    const clause = this.learner.learn(conflict);
    const [asserted, runnerUp] = clause.codes;
    this.retreatTo(runnerUp === undefined ? 0 : (trail.levels[runnerUp >> 1] as number));
    trail.assign(asserted as Code, clause);
    this.order.decay();
    if (runnerUp === undefined) return;
    trail.watch(clause);
    if (clause.glue > GLUE_KEPT_FOR_EVER && this.learnt.push(clause) > this.capacity) {
      this.forgetWorseHalf();
    }
  }

  private retreatTo(level: number): void {
    if (this.trail.level === level) return;
    for (const code of this.trail.retreatTo(level)) {
      this.phases[code >> 1] = code;
      this.order.restore(code >> 1);
    }
  }

  /** A forgotten clause still follows from the formula, so it may go on serving as a reason. */
  private forgetWorseHalf(): void {
    const newestFirst = this.learnt.reverse();
    this.learnt = newestFirst.sort((first, second) => first.glue - second.glue);
    this.trail.forget(new Set(this.learnt.splice(this.learnt.length >> 1)));
    this.learnt.reverse();
    this.capacity += CAPACITY_GROWTH;
  }
}
