import type { Query, Statement, SymbolicForm } from '../core/claim.ts';
import { type Exact, exact, ZERO } from '../core/exact.ts';
import { anyOf, constant, equal, not, type Term } from '../solvers/smt/terms.ts';
import { type Answer, satisfy } from '../solvers/smt/z3.ts';
import { NOTHING_TRIED, type SearchRecord, type Tally } from './tally.ts';
import { Trial } from './trial.ts';

/** Short numbers are a nicety, so they get a short search. */
const STEPS_FOR_PLAIN_NUMBERS = 500_000;
const PLAIN_NUMBERS = [0, 1, 2, 3, 4, 8].map((quarters) => constant(exact(quarters, 4)));

/** A model refutes nothing until the statement itself fails on it, in fractions. */
function recheck(statement: Statement, query: Query, answer: Answer): Tally {
  const trial = new Trial(statement);
  return trial.tally(0, () => {
    if (answer.outcome !== 'sat' || answer.values === undefined) return;
    const numberFor = (variable: Term): Exact => answer.values?.get(variable) ?? ZERO;
    query.cases(numberFor).some((testCase) => trial.refutedBy(testCase));
  });
}

async function decide(statement: Statement, query: Query): Promise<Partial<Tally>> {
  const { variables } = query;
  const given = [...query.constraints, ...(query.given ?? [])];
  const ask = (...formulas: Term[]): Promise<Answer> => satisfy(variables, [...given, ...formulas]);

  // Hypotheses that nothing meets would prove any goal.
  const met = query.given && (await ask());
  if (met?.outcome === 'unsat') return {};
  if (met?.outcome === 'unknown') return { undecided: met.reason };
  if (query.stronger !== undefined && (await ask(not(query.stronger))).outcome === 'unsat') {
    return { cases: 1 };
  }
  const answer = await ask(not(query.goal));
  if (answer.outcome === 'unsat') return { cases: 1 };
  if (answer.outcome === 'unknown') return { undecided: answer.reason };

  const plain = variables.map((variable) =>
    anyOf(PLAIN_NUMBERS.map((number) => equal(variable, number))),
  );
  const plainAnswer = await satisfy(
    variables,
    [...given, not(query.goal), ...plain],
    STEPS_FOR_PLAIN_NUMBERS,
  );
  let undecided: string | undefined;
  for (const model of [plainAnswer, answer]) {
    const { counterexample, crash } = recheck(statement, query, model);
    if (counterexample !== undefined) return { cases: 1, counterexample };
    undecided ??= crash?.reason;
  }
  return {
    undecided:
      undecided ?? "Z3's model is irrational, or does not refute the statement in fractions",
  };
}

/** Asks Z3 each query of the statement's symbolic form. Each counts as one case. */
export async function searchSymbolically(
  statement: Statement,
  depth = 0,
  onProgress?: (done: number, total: number) => void,
): Promise<SearchRecord> {
  const { scope, queries } = (statement.symbolic as SymbolicForm)(depth);
  let tally = NOTHING_TRIED;
  for (const [done, group] of queries.entries()) {
    for (const query of group()) {
      const {
        cases = 0,
        counterexample,
        undecided = tally.undecided,
      } = await decide(statement, query);
      tally = { tried: tally.tried + 1, cases: tally.cases + cases, counterexample, undecided };
      if (counterexample !== undefined) return { scope, rounds: [tally] };
    }
    onProgress?.(done + 1, queries.length);
  }
  return { scope, rounds: [tally] };
}
