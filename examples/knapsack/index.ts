// A second paper, written with the public library alone:
// hardcheck check --module examples/knapsack/index.ts

import { definePaper } from 'hardcheck';

export const paper = definePaper({ title: 'Knapsack: its hardness, and two greedy algorithms' });

export * from './greedy.ts';
export * from './hardness.ts';
export { exactFill, knapsack } from './problem.ts';
