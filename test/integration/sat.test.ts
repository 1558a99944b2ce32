import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { range } from '../../src/core/lists.ts';
import { sat } from '../../src/problems/sat/sat.ts';
import { solveExactly } from '../../src/solvers/exact.ts';
import { json, scratchFolder } from '../helpers.ts';
import { pigeonFormula, uniformFormula } from '../solvers/formulas.ts';

const file = scratchFolder();
const stored = (formula) => file('formula.json', { problem: 'sat', ...formula });
const isSatisfiable = (formula) => solveExactly(sat, formula).value.equals(1);

test('CBC agrees on the MILP of random formulas, and its answer is read as an assignment', async () => {
  const answers = [];
  for (const seed of range(1, 6)) {
    const formula = uniformFormula(25, seed);
    await json('convert', stored(formula), '-o', file('formula.lp'));
    execFileSync('cbc', [file('formula.lp'), 'solve', 'solution', file('answer.txt')]);
    const { value } = await json('eval', stored(formula), file('answer.txt'));
    expect(value).toBe(isSatisfiable(formula) ? '1' : '0');
    answers.push(value);
  }
  expect(new Set(answers).size).toBe(2);
});

test('the MILP takes repeated and opposite literals, unused variables and an empty clause', async () => {
  const clauses = [
    [1, 1],
    [2, -2],
    [-1, -3, -3],
  ];
  const solve = (formula) => json('solve', stored(formula), '--algorithm', 'milp');
  expect(await solve({ variables: 4, clauses })).toMatchObject({ satisfiable: true });
  expect(await solve({ variables: 4, clauses: [...clauses, []] })).toMatchObject({
    satisfiable: false,
  });
});

test('renaming the variables of a formula with 150 of them keeps its answer', () => {
  const answers = range(1, 6).map((seed) => {
    const formula = uniformFormula(150, seed);
    const mirrored = (literal) => literal - 151 * Math.sign(literal);
    const renamed = { ...formula, clauses: formula.clauses.map((clause) => clause.map(mirrored)) };
    const answer = isSatisfiable(formula);
    expect(isSatisfiable(renamed)).toBe(answer);
    return answer;
  });
  expect(new Set(answers).size).toBe(2);
});

test.each(['sat-to-atsp', 'sat-to-matching', 'sat-to-atsp,atsp-to-auction'])(
  'the target of %s, solved by itself, decides formulas far past the claim',
  async (via) => {
    const solve = (formula) => json('solve', stored(formula), '--via', via);
    const model = range(1, 20)
      .map((seed) => uniformFormula(20, seed))
      .find(isSatisfiable);
    expect(await solve(model)).toMatchObject({ satisfiable: true });
    expect(await solve(pigeonFormula(4, 3))).toMatchObject({ satisfiable: false });
  },
);
