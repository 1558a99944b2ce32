import { once } from 'es-toolkit';
import { Budget, POLL_EVERY } from '../core/budget.ts';
import { range } from '../core/lists.ts';
import type { Turn } from './sat/trail.ts';

/** Work that a search does beside the main one. It is true once it has settled the instance. */
export type SideSearch = (steps: number) => boolean;

export interface TurnSchedule {
  /** In steps: what the main search gets alone, and then between two turns of the others. */
  readonly headStart: number;
  readonly turn: number;
  /** A node of the main search costs about this much, however few steps it books. */
  readonly minSteps?: number;
}

/** The main search's budget, which gives others their turns. Turns go by work and not by time, so every run is the same. */
export class TurnTakingBudget extends Budget {
  /** One of the others has stopped the main search. */
  isSettled = false;
  private untilTurn: number;

  constructor(
    private readonly whole: Budget,
    private readonly others: readonly SideSearch[],
    private readonly schedule: TurnSchedule,
  ) {
    super();
    this.untilTurn = schedule.headStart;
  }

  override visit(steps: number): boolean {
    this.untilTurn -= Math.max(0, (this.schedule.minSteps ?? 0) - steps);
    return super.visit(steps);
  }

  override spend(steps: number): boolean {
    const { turn } = this.schedule;
    this.stopped ||= this.whole.spend(steps);
    this.untilTurn -= steps;
    if (this.untilTurn >= 0 || this.stopped) return this.stopped;
    this.untilTurn = turn;
    this.isSettled = this.others.some((other) => other(turn));
    // A budget that counts its polls must feel the others' work too.
    this.stopped = this.isSettled || range(1, turn / POLL_EVERY).some(() => this.whole.poll());
    return this.stopped;
  }
}

/** Runs a search that gets `share` times the steps of each turn, once the main one has had `wait` more. */
export function inTurnsOf(
  share: number,
  start: (turn: Turn) => Generator<void, unknown>,
  wait = 0,
): SideSearch {
  const turn = { steps: -share * wait };
  const search = once(() => start(turn));
  return (steps) => {
    turn.steps += share * steps;
    return turn.steps > 0 && search().next().done === true;
  };
}
