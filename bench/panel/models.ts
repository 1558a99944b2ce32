import { groupBy, zip } from 'es-toolkit';
import { type Exact, exact, max, ONE, toExact, ZERO } from '../../src/core/exact.ts';
import { type LinearModel, ModelBuilder, minus, plus } from '../../src/core/linear-model.ts';
import { range } from '../../src/core/lists.ts';
import { formulate, type Posed } from '../../src/core/problem.ts';
import { type Auction, reach, worth } from '../../src/problems/auction/model.ts';
import { auctionIn } from '../../src/problems/auction/problems.ts';
import { FloatAuction } from '../../src/problems/auction/solver/floats.ts';
import { granularityOf } from '../../src/problems/auction/solver/granularity.ts';
import { pathPackingOf } from '../../src/problems/auction/solver/path-packing.ts';
import { prepare } from '../../src/problems/auction/solver/prepared.ts';
import { asPaths } from '../../src/problems/auction/solver/unit/as-paths.ts';
import { asGiverAuction } from '../../src/problems/auction/solver/unit/givers.ts';
import { asUnitAuction } from '../../src/problems/auction/solver/unit/shape.ts';
import { pathProgram } from '../../src/problems/graph/solver/path-program.ts';
import type { ProgramRow } from '../../src/solvers/lp/program.ts';

/** A MILP whose objective is the instance's value. It is solved again for as long as it has cuts to add. */
export interface PanelModel {
  readonly model: LinearModel;
  readonly valueStep: Exact;
  /** Adds the cuts that a point breaks, and says whether there were any. */
  addCutsAt?(point: Float64Array): boolean;
}

const MAX_VARIABLES = 250_000;

/** Arc variables with subtour cuts, for an auction that is a question about paths. */
function arcModel(auction: Auction): PanelModel | undefined {
  if (auction.model !== 'fne-aa') return undefined;
  const unit = asUnitAuction(auction);
  const isOnePath = unit !== undefined && !auction.reset && reach(auction) > 1;
  const prepared = prepare(unit && asPaths(unit) ? { ...auction, window: 1 } : auction);
  const packing = pathPackingOf(prepared, new FloatAuction(prepared));
  if (packing === undefined) return undefined;

  const program = pathProgram(packing);
  const greatest = auction.ads.map(worth).reduce(max).valueOf();
  const model = new ModelBuilder('maximise');
  for (const [variable, cost] of program.costs.entries())
    model.binary(['x', variable], toExact((cost * greatest).toFixed(9)));
  function add({ indices, coefficients, limit }: ProgramRow, relation: '≤' | '=' = '≤'): void {
    model.require(
      zip(
        indices,
        coefficients.map((each) => exact(each)),
      ),
      relation,
      exact(limit),
    );
  }
  // The first rows say that a visited ad is reached in one way at most. On one path, it must be.
  for (const [rank, row] of program.rows.entries())
    add(row, isOnePath && rank < auction.ads.length ? '=' : '≤');
  const { n, d } = granularityOf(prepared);
  return {
    model,
    valueStep: exact(n, d),
    addCutsAt(point) {
      const cuts = program.cutsAt?.(point) ?? [];
      for (const cut of cuts) add(cut);
      return cuts.length > 0;
    },
  };
}

/** A variable for each γ = 1, and none for the ads that only earn, which are all alike. */
function giverModel(auction: Auction): PanelModel | undefined {
  const shape = asGiverAuction(auction);
  if (shape === undefined) return undefined;
  const { givers, isValuable, unit } = shape;
  const model = new ModelBuilder('maximise');
  const placed = givers.map((giver) => ({
    ...giver,
    variable: model.binary(['x', giver.slot, giver.ad]),
  }));
  const variablesOf = (list: typeof placed = []): number[] => list.map(({ variable }) => variable);
  const bySlot = groupBy(placed, ({ slot }) => slot);
  const spent = range(0, auction.slots - 1).map((slot) => {
    const [earns, isSpent] = [model.binary(['y', slot], unit), model.binary(['v', slot])];
    const [valuable, worthless] = [true, false].map((kind) =>
      variablesOf(bySlot[slot]?.filter(({ ad }) => isValuable[ad] === kind)),
    );
    if (slot > 0)
      model.require([...plus([earns]), ...minus(variablesOf(bySlot[slot - 1]))], '≤', ZERO);
    for (const uses of [[earns], valuable ?? []])
      model.require([...plus(uses), ...minus([isSpent])], '≤', ZERO);
    model.require(plus([isSpent, ...(worthless ?? [])]), '≤', ONE);
    return isSpent;
  });
  for (const list of Object.values(groupBy(placed, ({ ad }) => ad)))
    model.require(plus(variablesOf(list)), '≤', ONE);
  model.require(plus(spent), '≤', exact(isValuable.filter(Boolean).length));
  return { model, valueStep: unit };
}

/** Those that suit the instance, the most promising first. The last is the one that `convert` writes. */
export function* modelsOf(posed: Posed): Generator<PanelModel> {
  const auction = auctionIn(posed);
  const special = auction && (arcModel(auction) ?? giverModel(auction));
  if (special) yield special;
  const formulation = formulate(posed);
  if (formulation.maxVariables <= MAX_VARIABLES) yield formulation.build();
}
