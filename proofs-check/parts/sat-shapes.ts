import { satToAtsp } from '../../reductions/sat-to-atsp.ts';
import { satToMatching } from '../../reductions/sat-to-matching.ts';
import { decidingValue } from '../../src/core/applied-guarantee.ts';
import { type Assertion, compare } from '../../src/core/assertion.ts';
import { boundAt } from '../../src/core/bound.ts';
import { type Digraph, digraphSize } from '../../src/core/digraph.ts';
import { exact, ONE, ZERO } from '../../src/core/exact.ts';
import { type Formula, formulaSize } from '../../src/core/formula.ts';
import { range } from '../../src/core/lists.ts';
import type { Reduction, Step } from '../../src/core/reduction.ts';
import type { Decision } from '../../src/core/services.ts';
import { sat } from '../../src/problems/sat/sat.ts';
import type { TripleSystem } from '../../src/problems/sets/triple-system.ts';
import { occurringVariables, sameCount, sameList } from './sat-laws.ts';

// The ids are checked since a stored file must lead to the same ones when its origin is run again.
const TEXT = 'Its ids, its size and its declared bounds are exactly as documented.';

/** The target's values: for any assignment, for a model, and the best that no model is needed for. */
type Landmarks = Record<'worst' | 'yes' | 'no', number>;

function declares(
  reduction: Reduction,
  step: Step,
  growth: readonly number[],
  { worst, yes, no }: Landmarks,
): Assertion[] {
  const forward = reduction.guarantee.forward.bound(step);
  const back = reduction.guarantee.back.bound(step);
  const thresholds = [forward, { ...forward, offset: exact(no).sub(forward.slope) }].map((bound) =>
    decidingValue(sat.decision as Decision, { forward: bound, back }),
  );
  const lastYes = no + Math.sign(yes - no);
  const declared = reduction.growth.map(({ atMost }) => atMost(step.source, step.options));
  return [
    ...sameList('the declared sizes', declared, growth),
    ...sameList('the thresholds, and those of a bound that stops at no', thresholds, [
      exact(yes),
      undefined,
    ]),
    compare('the promise for truth 0', boundAt(forward, ZERO), '=', 'its formula', exact(worst)),
    compare(`the promise for ${lastYes}`, boundAt(back, exact(lastYes)), '=', 'true', ONE),
  ];
}

export const graphShape = {
  text: TEXT,
  check(step: Step<Formula, Digraph>): Assertion[] {
    const { variables, clauses, literals } = formulaSize(step.source);
    const rails = range(1, variables).flatMap((variable) => {
      const { length } = step.source.clauses.flat().filter((each) => Math.abs(each) === variable);
      return [`v${variable}`, ...range(0, 3 * length).map((stop) => `v${variable}.${stop}`)];
    });
    const copy = [...range(1, clauses).map((clause) => `c${clause}`), ...rails, 'end'];
    const ids = ['a', 'b'].flatMap((name) => copy.map((id) => `${name}.${id}`));
    const vertices = 6 * literals + 4 * variables + 2 * clauses + 2;
    const arcs = 16 * literals + 8 * variables + 2;
    // Both ends of an unused variable's rail are one vertex.
    const spared = 4 * (variables - occurringVariables(step.source).size);
    const landmarks = { worst: vertices + 2 * clauses + 1, yes: vertices, no: vertices + 2 };
    return [
      ...sameList('the vertices', step.target.vertices, ids),
      sameCount('arcs', digraphSize(step.target).arcs, 'its formula', arcs - spared),
      ...declares(satToAtsp, step, [vertices, arcs], landmarks),
    ];
  },
};

export const systemShape = {
  text: TEXT,
  check(step: Step<Formula, TripleSystem>): Assertion[] {
    const { x, y, z, triples } = step.target;
    const clauses = step.source.clauses.map(({ length }, index) => ({
      length,
      id: `c${index + 1}`,
    }));
    const places = clauses.flatMap(({ length, id }) =>
      range(1, length).map((place) => `${id}.${place}`),
    );
    const empty = clauses.filter(({ length }) => length === 0).map(({ id }) => id);
    const ids = (first: string, second: string): string[] => [
      ...places.flatMap((place) => [`${place}.${first}`, `${place}.${second}`]),
      'anchor',
      ...empty,
    ];
    const [side, most] = [2 * places.length + empty.length + 1, 7 * places.length + 1];
    const landmarks = { worst: side - Math.max(1, clauses.length), yes: side, no: side - 1 };
    return [
      ...[x, y].flatMap((list) => sameList('the elements of x or y', list, ids('ring', 'seat'))),
      ...sameList('the elements of z', z, ids('true', 'false')),
      sameCount(
        'triples',
        triples.length,
        'its formula',
        most - 4 * (clauses.length - empty.length),
      ),
      ...declares(satToMatching, step, [3 * side, most], landmarks),
    ];
  },
};
