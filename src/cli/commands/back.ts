import type { Command } from 'commander';
import type { Context } from '../context.ts';
import { addExample } from '../flags.ts';
import { defineSolutionMap } from '../map-solution.ts';

export function define(command: Command, context: Context): void {
  command.description('map any solution of the reduced instance back to the original');
  defineSolutionMap(addExample(command, 'auction.json allocation.json'), context, 'back');
}
