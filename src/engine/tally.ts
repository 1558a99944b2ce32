import type { CasePart, Scope } from '../core/domain.ts';
import type { Counterexample, Findings } from './results.ts';

/** `unit` says where in the search it turned up, so that the earliest can be kept. */
type Placed<T> = T & { readonly unit: number };

/** What some units of a search showed. Plain data: it crosses threads, and shards store it. */
export interface Tally extends Findings {
  readonly tried: number;
  /** Those that met the hypotheses but could not be judged. */
  readonly tooLarge?: number | undefined;

  /** Sizes: of the largest case that was judged, and of the smallest that was too large. */
  readonly largest?: number | undefined;
  readonly smallestLeftOut?: number | undefined;
  /** So many cases were too large that the rest were only looked at briefly. */
  readonly gaveUp?: boolean | undefined;
  /** Hashes of the cases, by which those that several random units drew are counted once. */
  readonly hashes?: readonly number[] | undefined;
  readonly counterexample?: Placed<Counterexample> | undefined;
  readonly withoutAssumptions?: Placed<Counterexample> | undefined;
  /** An error, which says nothing about the statement. */
  readonly crash?: Placed<{ readonly reason: string }> | undefined;
  /** The same, for a case that did not end in time. */
  readonly hang?: Placed<{ readonly reason: string; readonly part?: CasePart }> | undefined;
  /** Why a solver gave no answer. */
  readonly undecided?: string | undefined;
}

/**
 * A search is cut into numbered units, and the units into rounds that double in length. It ends
 * with the first round that refutes. So counts and counterexamples are the same however the units
 * are shared out, and the record stays small.
 */
export interface SearchRecord {
  readonly scope: Scope;
  readonly rounds: readonly Tally[];
}

export const NOTHING_TRIED: Tally = { tried: 0, cases: 0 };

function roundOf(unit: number): number {
  return (unit + 1).toString(2).length - 1;
}

function endsSearch({ counterexample, crash, hang, gaveUp }: Tally): boolean {
  return (counterexample ?? crash ?? hang ?? gaveUp) !== undefined;
}

/** A sample that is mostly left out is no sample of its scope. */
export function isMostlyLeftOut({
  cases,
  tooLarge = 0,
}: Pick<Tally, 'cases' | 'tooLarge'>): boolean {
  return tooLarge > cases;
}

export function extreme(
  choose: (a: number, b: number) => number,
  a: number | undefined,
  b: number | undefined,
): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : choose(a, b);
}

/** With more distinct cases than this, those that two units share are counted twice. */
const MAX_HASHES = 20_000;

/** The least ones are kept, so that the order of adding does not matter. */
function unionOf(a?: readonly number[], b?: readonly number[]): readonly number[] | undefined {
  return a && b ? [...new Set([...a, ...b])].sort((x, y) => x - y).slice(0, MAX_HASHES) : (a ?? b);
}

function earlier<T extends { unit: number }>(a: T | undefined, b: T | undefined): T | undefined {
  return a === undefined || (b !== undefined && b.unit < a.unit) ? b : a;
}

function add(a: Tally, b: Tally): Tally {
  return {
    tried: a.tried + b.tried,
    cases: a.cases + b.cases,
    tooLarge: (a.tooLarge ?? 0) + (b.tooLarge ?? 0) || undefined,

    largest: extreme(Math.max, a.largest, b.largest),
    smallestLeftOut: extreme(Math.min, a.smallestLeftOut, b.smallestLeftOut),
    gaveUp: a.gaveUp ?? b.gaveUp,
    hashes: unionOf(a.hashes, b.hashes),
    counterexample: earlier(a.counterexample, b.counterexample),
    withoutAssumptions: earlier(a.withoutAssumptions, b.withoutAssumptions),
    crash: earlier(a.crash, b.crash),
    hang: earlier(a.hang, b.hang),
    undecided: a.undecided ?? b.undecided,
  };
}

export function addRounds(a: readonly Tally[], b: readonly Tally[]): Tally[] {
  return Array.from({ length: Math.max(a.length, b.length) }, (_, round) =>
    add(a[round] ?? NOTHING_TRIED, b[round] ?? NOTHING_TRIED),
  );
}

export function withUnit(rounds: readonly Tally[], unit: number, tally: Tally): Tally[] {
  const before = Array.from({ length: roundOf(unit) }, () => NOTHING_TRIED);
  return addRounds(rounds, [...before, tally]);
}

/** Whether a round before this unit's own has ended the search, or an earlier unit hangs. */
export function isPastEnd(rounds: readonly Tally[], unit: number): boolean {
  return (
    rounds.slice(0, roundOf(unit)).some(endsSearch) ||
    rounds.some(({ hang }) => hang !== undefined && hang.unit < unit)
  );
}

/** Nobody waits for the units after a hang, so only what came before it in its round can count. */
function upToHang(round: Tally): Tally {
  const { hang } = round;
  if (hang === undefined || hang.unit === 0) return round;
  const before = <T extends { unit: number }>(find: T | undefined): T | undefined =>
    find && find.unit <= hang.unit ? find : undefined;
  return { ...NOTHING_TRIED, counterexample: before(round.counterexample), hang };
}

export function totalOf(rounds: readonly Tally[]): Tally {
  const last = rounds.findIndex(endsSearch);
  const { hashes, ...total } = rounds
    .slice(0, last < 0 ? undefined : last + 1)
    .map(upToHang)
    .reduce(add, NOTHING_TRIED);
  if (hashes === undefined || hashes.length === MAX_HASHES) return total;
  const shared = total.cases - hashes.length;
  return {
    ...total,
    cases: hashes.length,
    tried: total.tried - shared,
  };
}
