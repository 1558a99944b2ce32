import {
  type Algorithm,
  InfeasibleAnswer,
  type Outcome,
  promisedRatio,
} from '../../core/algorithm.ts';
import { type Assertion, type Comparison, compare, NO_FAULT } from '../../core/assertion.ts';
import type { Claim, Statement } from '../../core/claim.ts';
import { defineClaim } from '../../core/define-claim.ts';
import type { CasePart } from '../../core/domain.ts';
import { InputError, messageOf, TooLarge, Undecided, withContext } from '../../core/errors.ts';
import { type Exact, formatExact, ZERO } from '../../core/exact.ts';
import { casesOf, type InstanceCase } from '../../core/instance-domain.ts';
import { solutionPart } from '../../core/notation.ts';
import { atLeastAsGood, type Posed, type Problem } from '../../core/problem.ts';
import { solutionsToTry } from '../optimum.ts';
import type { SolutionSample } from '../sample.ts';
import { relyingOn } from './experiment.ts';
import { refuseUnlisted } from './guarantee-laws.ts';
import type { Attempt } from './maps.ts';
import type { LawSettings } from './reduction-claim.ts';

/** Whether a value is within `ratio` of the optimum: value / optimum, without dividing by 0. */
export function keepsRatio(
  problem: Problem,
  value: Exact,
  ratio: Exact,
  optimum: Exact,
): Comparison {
  if (optimum.lt(ZERO)) {
    throw new Undecided(`a ratio needs an optimum of 0 or more, but it is ${formatExact(optimum)}`);
  }
  return compare(
    problem.valueName,
    value,
    atLeastAsGood(problem),
    `${formatExact(ratio)}·OPT`,
    ratio.mul(optimum),
  );
}

/** Here the algorithm is what is on trial, so its exception is a refutation. */
function attemptRun(algorithm: Algorithm, posed: Posed): Attempt<Outcome> {
  try {
    return { answer: algorithm.run(posed, {}) };
  } catch (error) {
    if (error instanceof Undecided) throw error;
    if (!(error instanceof InfeasibleAnswer))
      return { fault: `${algorithm.id} throws: ${messageOf(error)}` };
    return {
      fault: error.message,
      evidence: () => [solutionPart(posed.problem, posed.instance, error.answer)],
    };
  }
}

/** The claim that an algorithm's answers are feasible, and within its ratio. */
export function algorithmClaim(algorithm: Algorithm, { maxCandidates }: LawSettings = {}): Claim {
  const { id, title, problem, instanceClass = [] } = algorithm;
  if (problem === undefined)
    throw new InputError(`${id} is for any problem, so it has no instances to check on`);
  const cases = withContext(`algorithm ${id}`, () =>
    casesOf(problem, instanceClass, algorithm.instances),
  );
  const sampleOf = (posed: Posed): SolutionSample =>
    solutionsToTry(posed, 'optimalSolution', maxCandidates);

  function checkFeasible(posed: Posed): Assertion[] {
    const run = attemptRun(algorithm, posed);
    if (!('fault' in run)) return [NO_FAULT];
    const sample = sampleOf(posed);
    const optimum = sample.solutions[0]?.value ?? sample.optimum();
    if (optimum === undefined) throw new TooLarge();
    return optimum === null ? [] : [run];
  }

  function checkRatio(posed: Posed): Assertion[] {
    const sample = sampleOf(posed);
    const optimum = sample.optimum();
    if (optimum === undefined) throw new TooLarge();
    const run = attemptRun(algorithm, posed);
    if (optimum === null && 'fault' in run) return [];
    const found = relyingOn(run);
    refuseUnlisted(posed, sample, found);
    const ratio = promisedRatio(found);
    if (ratio === undefined || optimum === null) return [];
    const best = sample.solutions.filter(({ value }) => value.equals(optimum)).slice(0, 1);
    const evidence = (): CasePart[] => [
      solutionPart(posed.problem, posed.instance, found.solution),
      ...best.map(({ solution }) =>
        solutionPart(posed.problem, posed.instance, solution, 'optimalSolution'),
      ),
    ];
    return [{ ...keepsRatio(posed.problem, found.value, ratio, optimum), evidence }];
  }

  const law = (name: string, text: string, check: (posed: Posed) => Assertion[]): Statement => {
    const statement: Statement<InstanceCase> = {
      ...cases,
      id: name,
      role: 'printed',
      recorded: 'survived',
      text,
      trusts: [`the definition of ${problem.id}`, `the code and the ratio of ${id}`],
      check: ({ instance }) => check({ problem, instance }),
    };
    return statement as Statement;
  };
  const ratio = `Its ${problem.valueName} is ${atLeastAsGood(problem)} its ratio times the optimum.`;
  return defineClaim({
    id,
    title,
    load: algorithm.load,
    remarks: [
      ...(algorithm.hasRatio ? [] : ['It promises no ratio.']),
      ...(Object.keys(algorithm.options).length > 0
        ? ['Its options are left at their defaults.']
        : []),
      'Running time is not checked.',
    ],
    statements: [
      law('feasible', 'It gives a feasible solution whenever there is one.', checkFeasible),
      ...(algorithm.hasRatio ? [law('ratio', ratio, checkRatio)] : []),
    ],
  });
}
