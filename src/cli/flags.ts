import { type Command, InvalidArgumentError } from 'commander';
import { messageOf } from '../core/errors.ts';
import { type Exact, parseExact } from '../core/exact.ts';

export interface JsonFlag {
  json?: boolean;
}

export function wholeFlag(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const number = /^-?\d+$/.test(text) ? Number(text) : Number.NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function exactFlag(text: string): Exact {
  try {
    return parseExact(text);
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)}.`);
  }
}

export function secondsFlag(text: string): number {
  const seconds = exactFlag(text).valueOf();
  if (seconds > 0) return seconds;
  throw new InvalidArgumentError('Give a positive number of seconds.');
}

export function addExample(command: Command, args: string): Command {
  return command.addHelpText('after', `\nExample:\n  hardcheck ${command.name()} ${args}`);
}

/** Reads "A,B", and adds to what an earlier use of the flag gave. */
export function listFlag<T>(read: (item: string) => T[]): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [
    ...earlier,
    ...text.split(',').flatMap((item) => read(item.trim())),
  ];
}

export const seedFlag = wholeFlag(0);
