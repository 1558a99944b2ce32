export const EXIT = {
  done: 0,
  checkFailed: 1,
  badInput: 2,
  internalError: 70,
  interrupted: 130,
} as const;

/** Where the command line writes. Tests put their own in its place. */
export interface Streams {
  out(text: string): void;
  err(text: string): void;
  /** Standard error is a terminal, so a line can be rewritten in place. */
  readonly interactive: boolean;
  /** How the user called us, for commands that we print. */
  readonly program: string;
  /** Whether Ctrl-C was pressed. Present only where the command can hear it. */
  readonly interrupted?: () => boolean;
}
