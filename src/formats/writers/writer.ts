import type { Posed, Problem } from '../../core/problem.ts';
import type { Records } from '../json/instance.ts';

export interface WriteRequest {
  /** The format or the extension by which the writer was chosen. */
  readonly name: string;
  /** Receives all that the written file loses. */
  readonly notes: string[];
}

interface Written {
  /** Without line ends. */
  readonly lines: Iterable<string>;
  /** Where the file has numbers in place of ids: the ids, in the order of their numbers. */
  readonly ids?: readonly string[];
}

export interface Writer {
  readonly format: string;
  readonly extensions: readonly string[];
  /** It is only for other programs, so it may be larger than a file that we can read. */
  readonly mayBeLarge?: boolean;
  write(file: Posed & Records, request: WriteRequest): Written;
}

/** The formats that can hold an instance which is no graph. */
export function otherFormats({ toFormula, milp }: Problem): string {
  return `${toFormula ? 'cnf, ' : ''}json${milp ? ', lp or mps' : ''}`;
}
