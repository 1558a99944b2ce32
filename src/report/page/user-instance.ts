import { InputError } from '../../core/errors.ts';
import { isSameProblem, type Posed } from '../../core/problem.ts';
import type { Registry } from '../../core/registry.ts';
import { posedAgain } from '../../formats/instance-file.ts';
import { goodSolution } from '../../solvers/exact.ts';
import type { Stage } from '../workbench/stage.ts';
import { orNothing } from './case-parts.ts';
import { stageOf, stageOrReason } from './samples.ts';

/** Of each count that a problem limits in its drawings: each item takes a control or a row. */
const LARGEST = 80;

export interface UserInstance {
  readonly name: string;
  readonly stages: readonly Stage[];
  /** Why each other reduction from this problem is not shown. */
  readonly leftOut: readonly string[];
}

function refuseLarge({ problem, instance }: Posed, subject: string, remedy = ''): void {
  const counts = problem.size(instance);
  const size = Math.max(0, ...Object.keys(problem.maxDrawn ?? {}).map((name) => counts[name] ?? 0));
  if (size <= LARGEST) return;
  throw new InputError(
    `${subject} has size ${size}, and the page takes ${LARGEST} at most${remedy}`,
  );
}

/** A user's instance by itself, and under each reduction that takes it. A graph poses every graph problem. */
export function userInstance(
  name: string,
  posed: Posed,
  { reductions }: Pick<Registry, 'reductions'>,
): UserInstance {
  const { problem } = posed;
  refuseLarge(
    posed,
    'it',
    '; give a smaller instance, or summarise this one with "hardcheck draw"',
  );
  const outcomes = reductions.flatMap((reduction) => {
    const source = isSameProblem(reduction.source, problem)
      ? posed
      : orNothing(() => posedAgain(posed, reduction.source, []));
    if (source === undefined) return [];
    return stageOrReason(() => {
      const stage = stageOf(reduction, source.instance);
      refuseLarge(stage.target, `the output of ${reduction.id}`);
      return stage;
    });
  });
  const leftOut = outcomes.filter((outcome) => typeof outcome === 'string');
  const reduced = outcomes.filter((outcome) => typeof outcome !== 'string');
  // A graph by itself is no one problem's, and each stage shows it as its source.
  const isShownAlone = problem.fromGraph === undefined || reduced.length === 0;
  const alone = isShownAlone ? [{ target: posed, start: goodSolution(posed)?.solution }] : [];
  return { name, stages: [...alone, ...reduced], leftOut };
}
