import { type Assertion, NO_FAULT } from '../../core/assertion.ts';
import type { Claim, Effort, Statement } from '../../core/claim.ts';
import { defineClaim } from '../../core/define-claim.ts';
import { defineReduction } from '../../core/define-reduction.ts';
import type { Domain } from '../../core/domain.ts';
import { withContext } from '../../core/errors.ts';
import { casesOf, type InstanceCase } from '../../core/instance-domain.ts';
import type { AnyReduction, SolutionMap } from '../../core/reduction.ts';
import { describeSample } from '../sample.ts';
import { SmallCases } from '../small-cases.ts';
import { Experiment, relyingOn } from './experiment.ts';
import { checkGrowth, checkMap, checkOptima } from './guarantee-laws.ts';
import type { Attempt } from './maps.ts';
import { checkDeterminism, checkInputsUnchanged, SAMPLED_SOLUTIONS } from './purity-laws.ts';
import { promisedMaps, rulesOf } from './rules-of.ts';

const MAPS: readonly SolutionMap[] = ['forward', 'back'];

export interface LawSettings {
  readonly maxCandidates?: number | undefined;
  /** Maps in another process cannot reach their inputs, so the law on that could not fail. */
  readonly inOwnProcess?: boolean;
}

function remarksOn(
  reduction: AnyReduction,
  domain: Domain<InstanceCase>,
  { maxCandidates }: LawSettings,
): string[] {
  const { source, target } = reduction;
  const [ofSource, ofTarget] = [source, target].map((problem) =>
    describeSample(problem, maxCandidates),
  );
  const sampled =
    ofSource === ofTarget
      ? [`Solutions tried: ${ofSource}.`]
      : [`Solutions tried for ${source.id}: ${ofSource}.`, `For ${target.id}: ${ofTarget}.`];
  const unchecked = MAPS.filter((map) => !promisedMaps(reduction).includes(map));
  return [
    ...sampled,
    ...(domain.remark ? [domain.remark] : []),
    ...(domain.large ? [] : ['It has no large instances to check on.']),
    ...(target.hasValidityTest === false
      ? [`${target.id} has no "valid", so nothing tests that the output is an instance of it.`]
      : []),
    ...unchecked.map((map) =>
      reduction[map]
        ? `Its links promise nothing of its ${map} map.`
        : `It has no ${map} map to check.`,
    ),
    ...(reduction.growth.length === 0 ? ['It declares no growth.'] : []),
    ...(reduction.options.length > 0 ? ['Its options are left at their defaults.'] : []),
    'Running time is not checked.',
  ];
}

/** The claim that a reduction keeps its promises: every check that follows from its definition. */
export function reductionClaim(given: AnyReduction, settings: LawSettings = {}): Claim {
  // Defined anew, as it may have been spread or written without `defineReduction`.
  const reduction = defineReduction(given);
  const { id, source, target, growth } = reduction;
  const { maxCandidates } = settings;
  const [rules, cases] = withContext(
    `reduction ${id}`,
    () =>
      [rulesOf(reduction), casesOf(source, reduction.sourceClass, reduction.instances)] as const,
  );
  const trusts = [
    `the definition of ${source.id}`,
    `the definition of ${target.id}`,
    `the maps and the guarantee of ${id}`,
  ];

  const smallCases = new SmallCases(cases, (instance) => {
    const made = Experiment.on(reduction, instance);
    return 'fault' in made
      ? []
      : [
          { problem: source, instance },
          { problem: target, instance: made.answer.step.target },
        ];
  });

  // The laws judge each case in turn, so they share the last one's output and solutions.
  let last: { testCase: InstanceCase; isLarge: boolean; made: Attempt<Experiment> } | undefined;
  function experimentOn(testCase: InstanceCase, effort?: Effort): Attempt<Experiment> {
    const isLarge = effort === 'none';
    if (last?.testCase !== testCase || last.isLarge !== isLarge) {
      const made = Experiment.on(reduction, testCase.instance, {
        maxCandidates,
        effort,
        smallCases,
      });
      last = { testCase, isLarge, made };
    }
    return 'fault' in last.made ? last.made : { answer: last.made.answer.again(effort) };
  }

  type Heading = Pick<Statement, 'id' | 'text' | 'counts' | 'takesLargeCases'>;
  const onInstance = (
    heading: Heading,
    check: (made: Attempt<Experiment>) => Assertion[],
  ): Statement => {
    const statement: Statement<InstanceCase> = {
      ...cases,
      takesLargeCases: true,
      ...heading,
      role: 'printed',
      recorded: 'survived',
      about: [id],
      trusts,
      stream: id,
      check: (testCase, effort) => check(experimentOn(testCase, effort)),
    };
    return statement as Statement;
  };
  const law = (heading: Heading, check: (on: Experiment) => Assertion[]): Statement =>
    onInstance(heading, (made) => check(relyingOn(made)));

  const classes = reduction.targetClass.map(({ name }) => `, with ${name}`).join('');
  const output =
    target.hasValidityTest === false
      ? 'The instance map gives an output'
      : `The output is a valid instance of ${target.id}`;
  const sizes = growth.map(({ measure, formula }) => `${measure} ≤ ${formula}`).join(' and ');
  const sampled = `(${SAMPLED_SOLUTIONS} solutions of each instance)`;
  const statements = [
    onInstance({ id: 'instance-map', text: `${output}${classes}.` }, (made) => [
      'fault' in made ? made : NO_FAULT,
    ]),
    growth.length > 0 && law({ id: 'growth', text: `The output has ${sizes}.` }, checkGrowth),
    ...rules.optima.map((rule) =>
      law({ id: rule.name, text: rule.text, counts: rule.counts, takesLargeCases: false }, (on) =>
        on.confirmed(checkOptima(on, rule)),
      ),
    ),
    ...promisedMaps(reduction).map((map) =>
      law({ id: `${map}-map`, text: `The ${map} map takes ${rules[map].text}.` }, (on) =>
        on.confirmed(checkMap(on, map)),
      ),
    ),
    law(
      { id: 'deterministic', text: `Each map gives the same answer twice ${sampled}.` },
      checkDeterminism,
    ),
    !settings.inOwnProcess &&
      law(
        { id: 'inputs-unchanged', text: `No map changes its input ${sampled}.` },
        checkInputsUnchanged,
      ),
  ];

  return defineClaim({
    id,
    reference: reduction.reference,
    title: `${source.id} reduces to ${target.id}`,
    remarks: remarksOn(reduction, cases.domain, settings),
    statements: statements.filter((each) => each !== false),
  });
}
