import type { Algorithm } from '../../../core/algorithm.ts';
import { InputError } from '../../../core/errors.ts';
import { lookUp } from '../../../core/lookup.ts';

/** Clarke payments on an algorithm that is maximal in range. */
export interface Mechanism {
  readonly id: string;
  readonly title: string;
  /** The algorithms that it runs on, the default first. */
  readonly algorithms: readonly [string, ...string[]];
}

export const mechanisms: readonly Mechanism[] = [
  { id: 'vcg', title: 'VCG on an optimal allocation', algorithms: ['exact', 'dag', 'brute-force'] },
  { id: 'greedy', title: 'Maximal in range: even slots empty', algorithms: ['greedy'] },
  { id: 'second-price', title: 'One slot, at the second price', algorithms: ['second-price'] },
  {
    id: 'window-color-coding',
    title: 'Maximal in range: the colorful allocations of the top slots',
    algorithms: ['window-color-coding'],
  },
];

/** For each algorithm that is not monotone, the command that shows a witness. */
export const WITNESS_COMMANDS: ReadonlyMap<string, string> = new Map([
  ['color-coding', 'check color-coding-witness'],
  ['set-packing', 'check thm-6'],
  ['sorted', 'audit sorted'],
  ['block-greedy', 'audit block-greedy'],
]);

function refuseNonMonotone(algorithm: string): void {
  const command = WITNESS_COMMANDS.get(algorithm);
  if (command === undefined) return;
  throw new InputError(
    `${algorithm} is not monotone, so no payments make it truthful; "hardcheck ${command}" gives the witness. Choose a mechanism from ${mechanisms.map(({ id }) => id).join(', ')}`,
  );
}

export function algorithmFor(
  mechanismId: string,
  chosen: string | undefined,
  algorithms: readonly Algorithm[],
): Algorithm {
  refuseNonMonotone(mechanismId);
  const mechanism = lookUp('mechanism', mechanisms, mechanismId);
  const algorithm = lookUp('algorithm', algorithms, chosen ?? mechanism.algorithms[0]);
  refuseNonMonotone(algorithm.id);
  if (mechanism.algorithms.includes(algorithm.id)) return algorithm;
  throw new InputError(
    `${mechanism.id} does not run on ${algorithm.id}; give --algorithm one of ${mechanism.algorithms.join(', ')}`,
  );
}
