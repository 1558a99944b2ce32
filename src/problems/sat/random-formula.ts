import { uniq } from 'es-toolkit';
import {
  type Clause,
  type Formula,
  type Literal,
  truthUnder,
  variableOf,
} from '../../core/formula.ts';
import { at, indices, range } from '../../core/lists.ts';
import type { Random } from '../../core/random.ts';

/** The most that a formula has of each. */
export interface FormulaSize {
  readonly variables: number;
  readonly clauses: number;
  /** Literals in one clause. */
  readonly width: number;
  /** Every clause has exactly `width` literals, on different variables. */
  readonly exactWidth?: boolean;
}

function signed(variable: number, random: Random): Literal {
  return random.pick([variable, -variable]);
}

/** Without exact width it may repeat a literal, hold one with its negation, or now and then be empty. */
function randomClause(
  { variables, clauses, width, exactWidth }: FormulaSize,
  random: Random,
): Clause {
  if (exactWidth)
    return random
      .shuffled(range(1, variables))
      .slice(0, width)
      .map((variable) => signed(variable, random));
  if (variables === 0 || width === 0 || random.integer(0, 10 * clauses) === 0) return [];
  return range(1, random.integer(1, width)).map(() => signed(random.integer(1, variables), random));
}

/**
 * The leaves of a decision tree. Each assignment makes exactly one of them false, so there is no
 * model, and every clause is needed for that. The first splits go down to the full width.
 */
function decisionTree(
  { variables, clauses, width, exactWidth }: FormulaSize,
  random: Random,
): Clause[] {
  const depth = Math.min(width, variables);
  const count = exactWidth ? clauses : random.integer(Math.min(depth + 1, clauses), clauses);
  const leaves: Clause[] = [[]];
  while (leaves.length < count) {
    const open = indices(leaves).filter((leaf) => at(leaves, leaf).length < depth);
    if (open.length === 0) break;
    const leaf = at(
      leaves.splice(leaves.length <= depth ? leaves.length - 1 : random.pick(open), 1),
      0,
    );
    const unused = range(1, variables).filter(
      (variable) => !leaf.some((each) => Math.abs(each) === variable),
    );
    const literal = signed(random.pick(unused), random);
    leaves.push([...leaf, literal], [...leaf, -literal]);
  }
  return leaves;
}

/** One clause of the full width, each of whose literals is ruled out by a unit clause. */
function refutedClause(size: FormulaSize, random: Random): Clause[] {
  const width = Math.min(size.width, size.variables, size.clauses - 1);
  const clause = randomClause({ ...size, width, exactWidth: true }, random);
  return [clause, ...clause.map((literal) => [-literal])];
}

/** A formula without a model that needs its widest clauses, or one that is a clause or a sign away from that. */
function tightClauses(size: FormulaSize, random: Random): Clause[] {
  const make = size.exactWidth
    ? decisionTree
    : random.pick([decisionTree, decisionTree, refutedClause]);
  const [first = [], ...rest] = random.shuffled(make(size, random)).map(random.shuffled);
  const flipped = first.map((literal, place) => (place === 0 ? -literal : literal));
  return random.shuffled([...random.pick([[first], [first], [first], [flipped], []]), ...rest]);
}

/** A share of them is tight. In the others, variables may be unused. */
export function randomFormula(size: FormulaSize, random: Random, tightShare = 1 / 3): Formula {
  const canBeTight = size.clauses >= (size.exactWidth ? 2 ** size.width : 2) && size.variables > 0;
  const isTight = canBeTight && random.float() < tightShare;
  const fewest = Math.min(size.variables, size.exactWidth || isTight ? size.width : 1);
  const variables = random.integer(fewest, size.variables);
  const within = { ...size, variables };
  const clauses = isTight
    ? tightClauses(within, random)
    : range(1, random.integer(0, size.clauses)).map(() => randomClause(within, random));
  return { variables, clauses };
}

/** Numbers that code confuses when it treats them as text. */
const ALIKE = [1, 10, 11, 2, 12, 21, 22];

/** Most have a planted model. In half of them, a few variables with like digits take all the occurrences. */
export function largeFormula(size: FormulaSize, random: Random): Formula {
  const { variables } = size;
  const isTrue = truthUnder(range(0, variables - 1).filter(() => random.float() < 1 / 2));
  const isPlanted = random.float() < 3 / 4;
  const alike = uniq([
    ...ALIKE.filter((variable) => variable <= variables),
    ...range(1, variables),
  ]);
  const used =
    random.float() < 1 / 2
      ? range(1, variables)
      : alike.slice(0, Math.max(size.width, random.integer(3, ALIKE.length)));
  const clauses = range(1, random.integer(variables >> 1, size.clauses)).map(() => {
    const clause = randomClause({ ...size, variables: used.length }, random).map(
      (literal) => Math.sign(literal) * at(used, variableOf(literal)),
    );
    if (!isPlanted || clause.some(isTrue)) return clause;
    if (clause.length === 0) return size.width === 0 ? [] : [isTrue(1) ? 1 : -1];
    const place = random.integer(0, clause.length - 1);
    return clause.with(place, -at(clause, place));
  });
  return { variables, clauses };
}
