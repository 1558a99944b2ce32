import { once } from 'es-toolkit';
import type { Budget } from '../../core/budget.ts';
import { orUnreadable } from '../../core/condition.ts';
import type { ConstraintModel, ValueOf } from '../../core/constraints.ts';
import { LinkedCopy } from '../../core/copy.ts';
import {
  InputError,
  messageOf,
  Undecided,
  UndecidedElsewhere,
  withContext,
} from '../../core/errors.ts';
import { type Exact, formatExact, ZERO } from '../../core/exact.ts';
import { at } from '../../core/lists.ts';
import { describeInstance, solutionPart } from '../../core/notation.ts';
import { isBetter, maximises, type Posed, type Valued } from '../../core/problem.ts';
import { shortened } from '../../display/figure.ts';
import type { Pausing } from '../sat/search.ts';
import type { Code, Turn } from '../sat/trail.ts';
import { Clauses, OutOfBudget } from './clauses.ts';
import { violatedCuts } from './connectivity.ts';
import { type LinearForm, linearForm, roundedDown, weightAt } from './linear-form.ts';
import { ClauseModel } from './model.ts';
import { codeOf, EncodedInteger } from './variables.ts';
import { WeightedSum } from './weighted-sum.ts';

/** A solution that the constraints allow, and that the problem's own definition has accepted. */
export interface DecodedSolution extends Valued {
  /** The literals that it was read from. Another solution must differ in one of them. */
  readonly literals: readonly Code[];
}

/** Reading a model and testing it costs about this many steps for each variable. */
const STEPS_TO_READ = 4;

export function wrongConstraints({ problem, instance }: Posed, fault: string): Undecided {
  const shown = shortened(describeInstance(problem, instance), 300);
  return new UndecidedElsewhere(
    `the constraints of ${problem.id} are wrong: on ${shown}, ${fault}`,
  );
}

function namingErrors<T>(posed: Posed, usersCode: () => T): T {
  try {
    return usersCode();
  } catch (error) {
    const isOurs = [InputError, Undecided, OutOfBudget].some((kind) => error instanceof kind);
    throw isOurs ? error : wrongConstraints(posed, `they throw: ${messageOf(error)}`);
  }
}

/** One instance as clauses. Its _cost_ is the objective as a weight to be minimised, from 0. */
export class EncodedInstance {
  readonly clauses: Clauses;
  readonly model: ClauseModel;
  readonly costs: LinearForm;
  private readonly linked: LinkedCopy<unknown>;
  private readonly decode: (read: ValueOf) => unknown;
  private readonly sign: 1 | -1;
  private readonly costSum = once(() => new WeightedSum(this.clauses, this.costs.terms));

  constructor(
    private readonly posed: Posed,
    budget: Budget,
    { mayBreakSymmetry }: Pick<ConstraintModel, 'mayBreakSymmetry'>,
  ) {
    const { problem, instance } = posed;
    this.clauses = new Clauses(budget);
    this.model = new ClauseModel(this.clauses, mayBreakSymmetry);
    this.linked = new LinkedCopy(instance);
    this.sign = maximises(problem) ? -1 : 1;
    [this.decode, this.costs] = withContext(`constraints of ${problem.id}`, () => {
      const decode = namingErrors(posed, () => problem.constraints?.(this.linked.copy, this.model));
      if (typeof decode !== 'function') {
        throw new InputError('return a function that reads the solution off the variables');
      }
      return [decode, this.statedCosts()];
    });
  }

  /** The objective at this cost. */
  valueAt(cost: bigint): Exact {
    return this.costs.unit.mul(cost).add(this.costs.constant).mul(this.sign);
  }

  /** The greatest cost at which the objective is as good as this value. */
  costAt(value: Exact): bigint {
    return roundedDown(weightAt(this.costs, value.mul(this.sign)));
  }

  /** A literal that limits the cost. */
  costsAtMost(cost: bigint): Code {
    return this.costSum().atMost(cost);
  }

  /** A solution under the assumptions. Without one, `clauses.search.core` says which are to blame. */
  *find(turn: Turn, assumptions: readonly Code[] = []): Pausing<DecodedSolution> {
    for (;;) {
      const isTrue = yield* this.clauses.search.run(turn, assumptions);
      if (isTrue === undefined) return undefined;
      turn.steps -= STEPS_TO_READ * this.model.variables.length;
      const cuts = this.model.connectivities.flatMap((graph) => violatedCuts(graph, isTrue));
      if (cuts.length === 0) return this.decoded(isTrue);
      for (const cut of cuts) this.clauses.require(cut);
    }
  }

  /** Keeps this solution from being found again. */
  exclude({ literals }: DecodedSolution): void {
    this.clauses.require(literals.map((code) => code ^ 1));
  }

  private statedCosts(): LinearForm {
    const stated = this.model.statedObjective;
    if (Boolean(this.posed.problem.existenceOnly) === (stated !== undefined)) {
      throw new InputError(
        stated ? 'the problem has no goal; state no objective' : 'state the objective',
      );
    }
    const form = linearForm(stated?.terms ?? [], this.sign);
    return { ...form, constant: form.constant.add(stated?.constant.mul(this.sign) ?? ZERO) };
  }

  private decoded(isTrue: (code: Code) => boolean): DecodedSolution {
    const { posed } = this;
    const { problem, instance } = posed;
    const literals: Code[] = [];
    function read(variable: unknown): boolean | number {
      if (variable instanceof EncodedInteger) {
        const rank = variable.values.findIndex(isTrue);
        literals.push(at(variable.values, rank));
        return variable.low + rank;
      }
      const code = codeOf(variable);
      literals.push(isTrue(code) ? code : code ^ 1);
      return isTrue(code);
    }
    const solution = this.linked.toOriginal(
      withContext(`constraints of ${problem.id}`, () =>
        namingErrors(posed, () => this.decode(read as ValueOf)),
      ),
    );

    const shown = (): string => solutionPart(problem, instance, solution).text;
    const infeasibility = orUnreadable(() => problem.infeasibility(instance, solution));
    if (infeasibility !== undefined) {
      throw wrongConstraints(posed, `they allow ${shown()}, which is infeasible: ${infeasibility}`);
    }
    const value = problem.value(instance, solution);
    let cost = 0n;
    for (const { code, weight } of this.costs.terms) if (isTrue(code)) cost += weight;
    const objective = this.valueAt(cost);
    if (isBetter(problem, objective, value)) {
      throw wrongConstraints(
        posed,
        `their objective is ${formatExact(objective)} for ${shown()}, whose ${problem.valueName} is ${formatExact(value)}`,
      );
    }
    return { solution, value, literals };
  }
}
