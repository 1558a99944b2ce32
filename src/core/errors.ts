/**
 * The user's input or usage is at fault. The message names the place, the cause and the remedy.
 *
 * @example
 * try {
 *   evaluate(problems.atsp12, graph, [0, 0]);
 * } catch (error) {
 *   if (error instanceof InputError) console.error(error.message);
 * }
 */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/**
 * `solve` or `optimum` found no solution. `proven` tells a NO instance from a time-out.
 *
 * @example
 * const isNo = await solve(hamiltonianCycle, graph).then(
 *   () => false,
 *   (error) => error instanceof NoSolutionError && error.proven,
 * );
 */
export class NoSolutionError extends InputError {
  constructor(
    problemId: string,
    readonly proven: boolean,
  ) {
    super(
      proven
        ? `this instance of ${problemId} has no solution`
        : `no solution of this instance of ${problemId} was found in time, and none is ruled out`,
    );
  }
}

/** A check cannot go on, so its verdict is unknown. The message is the reason. */
export class Undecided extends Error {
  override readonly name = 'Undecided';
}

/** The same, where the message names an instance that need not be the case in hand. */
export class UndecidedElsewhere extends Undecided {}

/** One case has too many solutions to be judged. The search goes on, and reports how many it left. */
export class TooLarge extends Error {}

export function unlessTooLarge<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

/** Runs `action`, and puts `place` (a file, a field) in front of any input error that it throws. */
export function withContext<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const LONGEST_QUOTE = 60;

/** Users' text as it appears in a message: quoted, on one line, and cut when long. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return JSON.stringify(shown);
}

export function refuseAsync(what: string, answer: unknown): void {
  if (!(answer instanceof Promise)) return;
  // Its rejection would otherwise end the process.
  answer.catch(() => {});
  throw new Undecided(`${what} is async; it must return its answer at once`);
}

export function counted(count: number, thing: string): string {
  return `${count} ${thing}${count === 1 ? '' : 's'}`;
}
