import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { type Assertion, compare, NO_FAULT } from '../../core/assertion.ts';
import type { Claim } from '../../core/claim.ts';
import { defineClaim, forAll } from '../../core/define-claim.ts';
import type { CasePart } from '../../core/domain.ts';
import { messageOf, Undecided } from '../../core/errors.ts';
import type { Family } from '../../core/family.ts';
import { at, range } from '../../core/lists.ts';
import { instancePart, solutionPart } from '../../core/notation.ts';
import { atLeastAsGood, isBetter } from '../../core/problem.ts';
import { type Made, make, sizeIn } from '../families/recipe.ts';
import { solutionsToTry } from '../optimum.ts';
import type { LawSettings } from './reduction-claim.ts';

const SIZES_TRIED = 4;
const LISTED_SEEDS = 10;

interface Member {
  readonly size: number;
  readonly seed: number;
}

/** The claim that a family's smallest members are valid, and that their known optima stand. */
export function familyClaim(family: Family, { maxCandidates }: LawSettings = {}): Claim {
  const { id, title, problem, unit, minSize, maxSize } = family;
  const sizes = [sizeIn(family, minSize)];
  for (let last = at(sizes, 0); sizes.length < SIZES_TRIED; sizes.push(last)) {
    last = family.nextSize?.(last + 1) ?? last + 1;
    if (last > maxSize) break;
  }

  function check({ size, seed }: Member): Assertion[] {
    const recipe = { family, size, seed, parameters: {}, via: [], options: {}, solve: false };
    let made: Made;
    try {
      made = make(recipe);
    } catch (error) {
      if (error instanceof Undecided) throw error;
      return [{ fault: messageOf(error) }];
    }
    const { instance, known } = made;
    const shown = instancePart(problem, instance);
    if (!isDeepStrictEqual(shown, instancePart(problem, make(recipe).instance))) {
      return [{ fault: 'the same seed gives another instance the second time' }];
    }
    const better =
      known &&
      solutionsToTry(made, ['solution'], { maxCandidates }).solutions.find(({ value }) =>
        isBetter(problem, value, known.optimum),
      );
    if (!known || !better) return [NO_FAULT];
    const evidence = (): CasePart[] => [shown, solutionPart(problem, instance, better.solution)];
    return [
      {
        ...compare(
          'the known optimum',
          known.optimum,
          atLeastAsGood(problem),
          problem.valueName,
          better.value,
        ),
        evidence,
      },
    ];
  }

  const statement = forAll<Member>({
    id: 'members',
    text: 'Each member is valid and the same each time, and no solution that is tried beats its known optimum.',
    cases: {
      name: `members with ${sizes.join(', ')} ${unit}, with any seed`,
      random: fc.record({ size: fc.constantFrom(...sizes), seed: fc.nat() }),
      smaller: ({ size, seed }) => [
        ...sizes.filter((each) => each < size).map((each) => ({ size: each, seed })),
        ...range(1, Math.min(seed - 1, LISTED_SEEDS)).map((each) => ({ size, seed: each })),
      ],
    },
    given: ({ size, seed }) => sizes.includes(size) && Number.isSafeInteger(seed),
    check,
  });
  const trusts = [`the definition of ${problem.id}`, `the code of ${id}`];
  const remarks = ['The argument for a known optimum is not checked.'];
  return defineClaim({ id, title, remarks, statements: [{ ...statement, trusts }] });
}
