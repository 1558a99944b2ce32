import { firstViolation, type Violation } from '../../core/condition.ts';
import type { AnyReduction } from '../../core/reduction.ts';
import { type Settings, type StatementResult, statementsOf } from '../../engine/results.ts';
import type { Stage } from '../workbench/stage.ts';
import { type PageContent, statementCode } from './content.ts';
import type { Mark } from './marks.ts';
import { feederOf, sampleStage, stageOrReason } from './samples.ts';

/** A reduction, with what this run and its sample say about it. */
export interface ShownReduction {
  readonly reduction: AnyReduction;
  readonly feeder: AnyReduction | undefined;
  /** The reduction on its sample, or why it could not be run. */
  readonly stage: Stage | string | undefined;
  /** The hypothesis that the feeder's output misses, so that the two do not compose. */
  readonly breaks: Violation | undefined;
  /** What still holds across that break, if this run saw it survive. */
  readonly salvage: StatementResult | undefined;
  /** The statements of the run that are about it. */
  readonly statements: readonly StatementResult[];
  readonly outcome: Mark;
}

function outcomeOf(statements: readonly StatementResult[], { graphs }: Settings): Mark {
  const verdicts = statements.map(({ verdict }) => verdict);
  if (verdicts.includes('refuted')) return 'refuted';
  if (verdicts.length === 0 || graphs !== undefined) return 'unchecked';
  return verdicts.includes('unknown') ? 'unknown' : 'survived';
}

export function shownReductions(page: PageContent): ShownReduction[] {
  const { run, reductions, extras } = page;
  return reductions.map((reduction) => {
    const feeder = feederOf(reduction, reductions);
    const stage = stageOrReason(() => sampleStage(reduction, reductions, extras?.sampleOptions));
    const step = typeof stage === 'object' ? stage.via?.step : undefined;
    const statements = statementsOf(run).filter(({ id }) =>
      statementCode(page, id)?.about?.includes(reduction.id),
    );
    const salvage = statementsOf(run).find(
      ({ id, verdict }) => id === extras?.salvages.get(reduction.id) && verdict === 'survived',
    );
    const breaks = feeder && step && firstViolation(reduction.hypotheses, step);
    return {
      reduction,
      feeder,
      stage,
      breaks,
      salvage,
      statements,
      outcome: outcomeOf(statements, run.settings),
    };
  });
}
