import { type Exact, ONE, sum, times, ZERO } from './exact.ts';
import { at } from './lists.ts';
import type { Problem } from './problem.ts';

/** Every variable lies between 0 and 1, so any multipliers for the rows give a finite bound. */
interface Variable {
  readonly name: string;
  readonly binary: boolean;
  readonly cost: Exact;
}

export type LinearTerm = readonly [variable: number, coefficient: Exact];

/** No variable occurs twice in a row, and its only constant is `limit`. */
interface Row {
  readonly terms: readonly LinearTerm[];
  readonly relation: '≤' | '=';
  readonly limit: Exact;
}

export interface LinearModel {
  readonly goal: Problem['goal'];
  readonly variables: readonly Variable[];
  readonly rows: readonly Row[];
}

/** A value for each variable. */
export type LpPoint = readonly Exact[];

/** A letter and whole numbers. Users' ids never enter a name: LP readers choke on many. */
type Name = readonly [letter: 'f' | 'v' | 'x' | 'y', ...numbers: number[]];

const MINUS_ONE = ONE.neg();

export function plus(variables: readonly number[]): LinearTerm[] {
  return variables.map((variable) => [variable, ONE]);
}

export function minus(variables: readonly number[]): LinearTerm[] {
  return variables.map((variable) => [variable, MINUS_ONE]);
}

export class ModelBuilder implements LinearModel {
  readonly variables: Variable[] = [];
  readonly rows: Row[] = [];

  constructor(readonly goal: Problem['goal']) {}

  binary(name: Name, cost: Exact = ZERO): number {
    return this.variables.push({ name: name.join('_'), binary: true, cost }) - 1;
  }

  continuous(name: Name, cost: Exact = ZERO): number {
    return this.variables.push({ name: name.join('_'), binary: false, cost }) - 1;
  }

  require(terms: readonly LinearTerm[], relation: Row['relation'], limit: Exact): void {
    this.rows.push({ terms, relation, limit });
  }
}

export function objectiveAt({ variables }: LinearModel, point: LpPoint): Exact {
  return sum(variables.map(({ cost }, variable) => times(cost, at(point, variable))));
}

/** Whether the point meets every constraint of the continuous relaxation. */
export function inRelaxation({ rows }: LinearModel, point: LpPoint): boolean {
  const meets = ({ terms, relation, limit }: Row): boolean => {
    const total = sum(terms.map(([variable, factor]) => times(factor, at(point, variable))));
    return relation === '=' ? total.equals(limit) : total.lte(limit);
  };
  return point.every((value) => value.gte(ZERO) && value.lte(ONE)) && rows.every(meets);
}
