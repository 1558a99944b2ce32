import fc from 'fast-check';
import { type Assertion, compare, holds } from '../../src/core/assertion.ts';
import type { Statement } from '../../src/core/claim.ts';
import type { Domain } from '../../src/core/domain.ts';
import { exact } from '../../src/core/exact.ts';
import {
  type Assignment,
  type Formula,
  falseClauses,
  satisfies,
  truthUnder,
  variableOf,
} from '../../src/core/formula.ts';
import { lookUp } from '../../src/core/lookup.ts';
import { describeSolution, solutionPart } from '../../src/core/notation.ts';
import type { Reduction, Step } from '../../src/core/reduction.ts';
import { type Choice, withChoice } from '../../src/generators/choice.ts';
import { arbitrarySolution } from '../../src/generators/solutions.ts';
import { stepOf, withStep } from '../../src/generators/step-domain.ts';
import type { IndexList } from '../../src/problems/parts/index-lists.ts';
import { formulaDomain } from '../../src/problems/sat/formula-domain.ts';
import { sat } from '../../src/problems/sat/sat.ts';
import { largeInstanceLaw, reductionLaws } from './reduction-laws.ts';
import { withSolution } from './solution-choice.ts';

type FromSat<TI, TS> = Reduction<Formula, Assignment, TI, TS>;

export const someFormulas = formulaDomain({
  all: { variables: 2, clauses: 2, width: 2 },
  drawn: { variables: 3, clauses: 4, width: 3 },
  largeWidths: [2, 3, 3, 5, 14],
});

export function occurringVariables({ clauses }: Formula): Set<number> {
  return new Set(clauses.flat().map(variableOf));
}

/** The ways to give values to the variables that occur, and to pick a true literal in each clause. */
export function witnessCount(formula: Formula): number {
  const occurring = occurringVariables(formula);
  return [...sat.solutions(formula)]
    .filter((assignment) => assignment.every((variable) => occurring.has(variable)))
    .map(truthUnder)
    .map((isTrue) =>
      formula.clauses.reduce((ways, clause) => ways * clause.filter(isTrue).length, 1),
    )
    .reduce((total, ways) => total + ways);
}

export function sameCount(label: string, count: number, formula: string, due: number): Assertion {
  return compare(label, exact(count), '=', formula, exact(due));
}

export function sameList<T>(label: string, list: readonly T[], due: readonly T[]): Assertion[] {
  return String(list) === String(due) ? [] : [{ fault: `${label} are (${list}), not (${due})` }];
}

/** That each of these solutions of the target maps back to a model. */
export function allMapToModels<TI, TS extends IndexList>(
  reduction: FromSat<TI, TS>,
  step: Step<Formula, TI>,
  solutions: readonly TS[],
): Assertion[] {
  const stray = solutions.find((each) => !satisfies(step.source, reduction.back(step, each)));
  if (stray === undefined) return [];
  return [
    { fault: `${describeSolution(reduction.target, step.target, stray)} maps back to no model` },
  ];
}

/** Even the target of one literal has too many solutions to try, and a random one is never good. */
function imageOrAny<TI, TS extends IndexList>(
  reduction: FromSat<TI, TS>,
): Choice<{ step: Step<Formula, TI> }, TS> {
  const images = ({ step }: { step: Step<Formula, TI> }): TS[] =>
    Array.from(sat.solutions(step.source), (assignment) => reduction.forward(step, assignment));
  return {
    scope: { exhaustive: 'the images of all assignments', random: 'images and random solutions' },
    all: images,
    random: ({ step }) =>
      fc.oneof(
        (
          arbitrarySolution({ problem: sat, instance: step.source }) as fc.Arbitrary<Assignment>
        ).map((assignment) => reduction.forward(step, assignment)),
        arbitrarySolution({ problem: reduction.target, instance: step.target }) as fc.Arbitrary<TS>,
      ),
    smaller: () => [],
    carried: (_solution, to) => images(to),
    parts: (solution, { step }) => [
      solutionPart(reduction.target, step.target, solution, 'targetSolution'),
    ],
  };
}

/** What a reduction does exactly, beyond what it promises. */
interface Sharpening<C> {
  readonly text: string;
  check(testCase: C): Assertion[];
}

function sharpened<C>(law: Statement, domain: Domain<C>, more: Sharpening<C>): Statement {
  return {
    ...law,
    text: `${law.text} ${more.text}`,
    domain,
    takesLargeCases: true,
    check(testCase: C) {
      const promised = law.check(testCase);
      return promised.every(holds) ? [...promised, ...more.check(testCase)] : promised;
    },
  };
}

/** The general laws of the three maps. The one on optima is left to a count of all that are good. */
export function mapLaws<TI, TS extends IndexList>(
  prefix: string,
  reduction: FromSat<TI, TS>,
  shape: Sharpening<Step<Formula, TI>>,
  image: { readonly formula: string; value(target: TI, falseClauses: number): number },
): Statement[] {
  const laws = reductionLaws(prefix, reduction, { solutions: someFormulas, optima: someFormulas });
  const law = (map: string): Statement => lookUp('law', laws, `${prefix}${map}-map`);
  const steps = withStep(someFormulas, reduction);
  return [
    sharpened(law('instance'), someFormulas, {
      text: shape.text,
      check: (testCase) => shape.check(stepOf(reduction, testCase)),
    }),
    sharpened(law('forward'), withSolution(steps, sat), {
      text: `With u false clauses the value is exactly ${image.formula}, and the back map recovers the variables that occur.`,
      check({ step, solution }) {
        const mapped = reduction.forward(step, solution);
        const due = exact(image.value(step.target, falseClauses(step.source, solution).length));
        const occurring = occurringVariables(step.source);
        const kept = solution
          .filter((variable) => occurring.has(variable))
          .toSorted((a, b) => a - b);
        return [
          compare('value', reduction.target.value(step.target, mapped), '=', image.formula, due),
          ...sameList('the true indices, there and back', reduction.back(step, mapped), kept),
        ];
      },
    }),
    { ...law('back'), domain: withChoice(steps, 'solution', imageOrAny(reduction)) },
    largeInstanceLaw(prefix, reduction, someFormulas),
  ];
}
