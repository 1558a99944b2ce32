import { type Assertion, NO_FAULT } from '../../core/assertion.ts';
import type { Claim, Statement } from '../../core/claim.ts';
import { defineClaim } from '../../core/define-claim.ts';
import { defineReduction } from '../../core/define-reduction.ts';
import { withContext } from '../../core/errors.ts';
import { casesOf, type InstanceCase } from '../../core/instance-domain.ts';
import type { AnyReduction, SolutionMap } from '../../core/reduction.ts';
import { describeSample } from '../sample.ts';
import { Experiment, relyingOn } from './experiment.ts';
import { checkGrowth, checkMap, checkOptima } from './guarantee-laws.ts';
import type { Attempt } from './maps.ts';
import { checkDeterminism, checkInputsUnchanged, SAMPLED_SOLUTIONS } from './purity-laws.ts';
import { rulesOf } from './rules-of.ts';

const MAPS: readonly SolutionMap[] = ['forward', 'back'];

export interface LawSettings {
  readonly maxCandidates?: number | undefined;
  /** Maps in another process cannot reach their inputs, so the law on that could not fail. */
  readonly inOwnProcess?: boolean;
}

function remarksOn(reduction: AnyReduction, { maxCandidates }: LawSettings): string[] {
  const { source, target } = reduction;
  const [ofSource, ofTarget] = [source, target].map((problem) =>
    describeSample(problem, maxCandidates),
  );
  const sampled =
    ofSource === ofTarget
      ? [`Solutions tried: ${ofSource}.`]
      : [`Solutions tried for ${source.id}: ${ofSource}.`, `For ${target.id}: ${ofTarget}.`];
  const absent = MAPS.filter((map) => reduction[map] === undefined);
  return [
    ...sampled,
    ...absent.map((map) => `It has no ${map} map to check.`),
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

  const onInstance = (
    name: string,
    text: string,
    check: (made: Attempt<Experiment>) => Assertion[],
  ): Statement => {
    const statement: Statement<InstanceCase> = {
      ...cases,
      id: name,
      role: 'printed',
      recorded: 'survived',
      text,
      about: [id],
      trusts,
      check: ({ instance }) => check(Experiment.on(reduction, instance, settings)),
    };
    return statement as Statement;
  };
  const law = (name: string, text: string, check: (on: Experiment) => Assertion[]): Statement =>
    onInstance(name, text, (made) => check(relyingOn(made)));

  const classes = reduction.targetClass.map(({ name }) => `, with ${name}`).join('');
  const sizes = growth.map(({ measure, formula }) => `${measure} ≤ ${formula}`).join(' and ');
  const sampled = `(${SAMPLED_SOLUTIONS} solutions of each instance)`;
  const statements = [
    onInstance(
      'instance-map',
      `The output is a valid instance of ${target.id}${classes}.`,
      (made) => ['fault' in made ? made : NO_FAULT],
    ),
    growth.length > 0 && law('growth', `The output has ${sizes}.`, checkGrowth),
    ...rules.optima.map((rule) =>
      law(rule.name, rule.text, (on) => on.confirmed(checkOptima(on, rule))),
    ),
    ...MAPS.filter((map) => reduction[map] !== undefined).map((map) =>
      law(`${map}-map`, `The ${map} map takes ${rules[map].text}.`, (on) =>
        on.confirmed(checkMap(on, map, rules[map])),
      ),
    ),
    law('deterministic', `Each map gives the same answer twice ${sampled}.`, (on) =>
      checkDeterminism(on, rules),
    ),
    !settings.inOwnProcess &&
      law('inputs-unchanged', `No map changes its input ${sampled}.`, (on) =>
        checkInputsUnchanged(on, rules),
      ),
  ];
  return defineClaim({
    id,
    reference: reduction.reference,
    title: `${source.id} reduces to ${target.id}`,
    remarks: remarksOn(reduction, settings),
    statements: statements.filter((each) => each !== false),
  });
}
