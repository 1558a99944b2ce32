import type { Command } from 'commander';
import type { Context } from '../context.ts';
import { addExample } from '../flags.ts';
import { defineSolutionMap } from '../map-solution.ts';

export function define(command: Command, context: Context): void {
  command.description('map a solution of the original instance to the reduced one');
  defineSolutionMap(addExample(command, 'auction.json tour.json'), context, 'forward');
}
