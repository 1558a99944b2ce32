import { type Assertion, holds, NO_FAULT } from '../../src/core/assertion.ts';
import { ofInstance, type Statement } from '../../src/core/claim.ts';
import { forAll } from '../../src/core/define-claim.ts';
import type { Domain } from '../../src/core/domain.ts';
import { ENDS, type Reduction, type SolutionMap, type Step } from '../../src/core/reduction.ts';
import { Experiment } from '../../src/engine/laws/experiment.ts';
import { checkGrowth, checkImage, checkMap } from '../../src/engine/laws/guarantee-laws.ts';
import { checkDeterminism, checkInputsUnchanged } from '../../src/engine/laws/purity-laws.ts';
import { optionsIn, type SourceCase, withStep } from '../../src/generators/step-domain.ts';
import type { IndexList } from '../../src/problems/parts/index-lists.ts';
import { optimalSolution } from './optimum.ts';
import { withSolution, withTargetSolution } from './solution-choice.ts';

// The engine's laws, stated over the paper's own domains, in which each solution is a case.

function checkInstanceMap(reduction: Reduction, testCase: SourceCase<unknown>): Assertion[] {
  const made = Experiment.on(reduction, testCase.instance, {}, optionsIn(reduction, testCase));
  return 'fault' in made ? [made] : checkGrowth(made.answer);
}

export function checkSolutionMap(
  reduction: Reduction,
  map: SolutionMap,
  step: Step,
  solution: unknown,
): readonly Assertion[] {
  const { from } = ENDS[map];
  const given = { solution, value: reduction[from].value(step[from], solution) };
  return checkImage(new Experiment(reduction, step), map, given) ?? [];
}

/** All the laws that need no optimum, on large instances. */
export function largeInstanceLaw<SI>(
  prefix: string,
  reduction: Reduction<SI, unknown, unknown, unknown>,
  domain: Domain<SourceCase<SI>>,
): Statement {
  return forAll({
    id: `${prefix}large-instances`,
    role: 'new',
    about: [reduction],
    text: `On large instances ${reduction.id} keeps its class, its size and both promises, for good solutions, their images, edits of those and random ones. Its maps change no input, and answer alike twice.`,
    cases: { ...withStep(domain, reduction), engines: [] },
    takesLargeCases: true,
    check({ step }, effort) {
      const made = Experiment.on(reduction, step.source, { effort }, step.options);
      if ('fault' in made) return made;
      const laws = [
        checkGrowth,
        (on: Experiment) => checkMap(on, 'forward'),
        (on: Experiment) => checkMap(on, 'back'),
        checkInputsUnchanged,
        checkDeterminism,
      ];
      // One after the other, as the later ones rely on the earlier.
      for (const law of laws) {
        const failed = law(made.answer).find((assertion) => !holds(assertion));
        if (failed !== undefined) return failed;
      }
      return NO_FAULT;
    },
  });
}

export interface LawDomains<SI> {
  /** Small enough to try every solution on both sides. */
  readonly solutions: Domain<SourceCase<SI>>;
  /** Larger: only optimal solutions are mapped. */
  readonly optima: Domain<SourceCase<SI>>;
}

/** The statements that hold a reduction's three maps to what it declares. Ids start with `prefix`. */
export function reductionLaws<SI, SS extends IndexList, TI, TS extends IndexList>(
  prefix: string,
  reduction: Reduction<SI, SS, TI, TS>,
  domains: LawDomains<SI>,
): Statement[] {
  const { id, source, target, guarantee } = reduction;
  const law = { role: 'new', about: [reduction] } as const;
  const steps = withStep(domains.solutions, reduction);

  return [
    forAll({
      ...law,
      id: `${prefix}instance-map`,
      text: `${id} gives a valid instance of its declared class and size.`,
      cases: domains.solutions,
      hypotheses: ofInstance(...reduction.sourceClass),
      check: (testCase) => checkInstanceMap(reduction, testCase),
    }),
    forAll({
      ...law,
      id: `${prefix}forward-map`,
      text: `${id} maps every solution forward with ${guarantee.forward.formula}.`,
      cases: withSolution(steps, source),
      check: ({ step, solution }) => checkSolutionMap(reduction, 'forward', step, solution),
    }),
    forAll({
      ...law,
      id: `${prefix}back-map`,
      text: `${id} maps every solution back with ${guarantee.back.formula}.`,
      cases: withTargetSolution(steps, target),
      check: ({ step, solution }) => checkSolutionMap(reduction, 'back', step, solution),
    }),
    forAll({
      ...law,
      id: `${prefix}maps-at-optima`,
      text: `${id} keeps both promises for an optimal solution on each side.`,
      cases: withStep(domains.optima, reduction),
      check: ({ step }) => [
        ...checkSolutionMap(reduction, 'forward', step, optimalSolution(source, step.source)),
        ...checkSolutionMap(reduction, 'back', step, optimalSolution(target, step.target)),
      ],
    }),
    largeInstanceLaw(prefix, reduction, domains.solutions),
  ];
}
