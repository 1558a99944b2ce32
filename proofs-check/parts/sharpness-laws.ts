import { isDeepStrictEqual } from 'node:util';
import { type Assertion, compare } from '../../src/core/assertion.ts';
import { boundAt } from '../../src/core/bound.ts';
import type { Statement } from '../../src/core/claim.ts';
import { firstViolation, type Requirement } from '../../src/core/condition.ts';
import { forAll } from '../../src/core/define-claim.ts';
import type { Domain } from '../../src/core/domain.ts';
import { exact } from '../../src/core/exact.ts';
import { evaluate } from '../../src/core/problem.ts';
import { ENDS, type Reduction, type SolutionMap, type Step } from '../../src/core/reduction.ts';
import { type SourceCase, withStep } from '../../src/generators/step-domain.ts';
import { auctionIn } from '../../src/problems/auction/problems.ts';
import type { IndexList } from '../../src/problems/parts/index-lists.ts';
import { reductionLaws } from './reduction-laws.ts';

// `reductionLaws` finds a reduction that promises too much. These find one that promises too
// little, which would pass those laws and weaken every chain that it is part of.

const law = { role: 'new', recorded: 'survived' } as const;

const ODD_OPTIONS = [
  ['slots', 11],
  ['gamma', exact(1, 11)],
] as const;

function exactGrowth({ growth, target }: Reduction, step: Step): Assertion[] {
  return Object.entries(target.size(step.target)).map(([name, count]) => {
    const declared = growth.find(({ measure }) => measure === name);
    if (declared === undefined) return { fault: `no growth is declared for ${name}` };
    return compare(name, count, '=', declared.formula, declared.atMost(step.source, step.options));
  });
}

function undeclaredOptions(reduction: Reduction, { source, target, options }: Step): Assertion[] {
  return ODD_OPTIONS.filter(([name]) => !reduction.options.includes(name)).flatMap(([name, odd]) =>
    isDeepStrictEqual(reduction.instance(source, { ...options, [name]: odd }), target)
      ? []
      : [{ fault: `the output depends on the option ${name}, which is not declared` }],
  );
}

function openRules({ target, targetClass }: Reduction, instance: unknown): Assertion[] {
  const output = auctionIn({ problem: target, instance });
  if (output === undefined || output.model === 'cascade') return [];
  const otherWindow = { window: output.window === 1 ? 'K' : 1 };
  // With two slots all windows are alike.
  const changes = [{ reset: !output.reset }, ...(output.slots > 2 ? [otherWindow] : [])];
  return changes
    .filter((change) => firstViolation(targetClass, { ...output, ...change }) === undefined)
    .map((change) => ({ fault: `the declared class also admits ${JSON.stringify(change)}` }));
}

/** That nothing about the output is left out of the declaration, and no size is overstated. */
export function declaresExactly<SI, TI>(
  prefix: string,
  reduction: Reduction<SI, unknown, TI, unknown>,
  domain: Domain<SourceCase<SI>>,
): Statement {
  return forAll({
    ...law,
    id: `${prefix}declared-exactly`,
    about: [reduction],
    text: `${reduction.id} declares each size of its output exactly, each option that it reads, and an auction's window and reset rule.`,
    cases: withStep(domain, reduction),
    takesLargeCases: true,
    check: ({ step }, effort) => [
      ...exactGrowth(reduction, step),
      ...(effort === 'none' ? [] : undeclaredOptions(reduction, step)),
      ...openRules(reduction, step.target),
    ],
  });
}

/** That the map's bound is met with equality: always, or `where` a premise holds. */
export function boundIsTight<C extends { step: Step; solution: unknown }>(
  prefix: string,
  reduction: Reduction,
  map: SolutionMap,
  domain: Domain<C>,
  where?: Requirement<NoInfer<C>>,
): Statement {
  const { from, to } = ENDS[map];
  const { formula, bound } = reduction.guarantee[map];
  return forAll({
    ...law,
    id: `${prefix}${map}-tight`,
    about: [reduction],
    text: `${reduction.id} meets ${formula} with equality${where ? ` when ${where.name}` : ''}.`,
    cases: domain,
    hypotheses: where ? [where] : [],
    takesLargeCases: true,
    check({ step, solution }) {
      const given = reduction[from].value(step[from], solution);
      const reached = evaluate(reduction[to], step[to], reduction[map](step, solution));
      const label = `${reduction[to].valueName} after the ${map} map`;
      return [compare(label, reached, '=', 'the bound', boundAt(bound(step), given))];
    },
  });
}

/** That the source class refuses enough. `wider` must reach beyond that class. */
export function refusesEnough<SI, SS extends IndexList, TI, TS extends IndexList>(
  prefix: string,
  reduction: Reduction<SI, SS, TI, TS>,
  wider: Domain<SourceCase<SI>>,
): Statement {
  const laws = reductionLaws('', reduction, { solutions: wider, optima: wider }).filter(({ id }) =>
    ['instance-map', 'maps-at-optima'].includes(id),
  );
  return forAll({
    ...law,
    id: `${prefix}source-class`,
    about: [reduction],
    text: `Offered instances from outside its class too, ${reduction.id} takes only those for which its output and its maps at the optima are as declared.`,
    cases: withStep(wider, reduction),
    check: (testCase) => laws.flatMap(({ check }) => check(testCase)),
  });
}
