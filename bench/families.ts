import { builtIn } from '../src/builtin.ts';
import type { Generated } from '../src/core/family.ts';
import type { Amount } from '../src/core/guarantee.ts';
import { at } from '../src/core/lists.ts';
import { lookUp } from '../src/core/lookup.ts';
import type { Options } from '../src/core/options.ts';
import { reductionsNamed } from '../src/core/registry.ts';
import { make } from '../src/engine/families/recipe.ts';
import { tightFamilies } from '../src/problems/auction/families/tight/index.ts';
import type { AdAdAuction, SlotAdAuction } from '../src/problems/auction/model.ts';
import { loadHighs } from '../src/solvers/milp/highs.ts';
import {
  amountCell,
  highsSeconds,
  isShownAtLeast,
  middleOf,
  ratioCell,
  searchNodes,
} from './effort.ts';
import { printHeading, printRow } from './measure.ts';

const SEEDS = [1, 2, 3];
const OWN_SECONDS = 4;
const HIGHS_SECONDS = 5;

/** What a family must cost, in multiples of the uniform auction, to be called hard. */
const HARD = { nodes: 1000, seconds: 10 };

type Row = readonly [family: string, size: number, via?: string];

/** With K = N the sizes are small, because beyond them the uniform auction times out as well. */
const AUCTIONS: readonly Row[] = [
  ['circles', 30],
  ['circles', 45],
  ['circles', 60],
  ['planted-auction', 20],
  ['lp-gap', 22],
  ['planted-matching', 4, 'matching-to-slot-ad'],
  ['planted-path', 20, 'longest-path-to-auction'],
  ['planted-cycle', 20, 'atsp-to-gamma-min'],
  ['petersen', 22, 'atsp-to-gamma-min'],
  ['flower-snark', 20, 'atsp-to-gamma-min'],
  ...tightFamilies.map(({ id, minSize }): Row => [id, Math.max(12, minSize)]),
  ['dag', 30],
  ['market', 30],
];

const SOURCES: readonly Row[] = [
  ['planted-path', 60],
  ['planted-path', 200],
  ['planted-cycle', 60],
  ['planted-cycle', 200],
  ['petersen', 58],
  ['flower-snark', 60],
  ['planted-matching', 40],
];

function instancesOf([id, size, via]: Row, parameters: Options = {}): Generated[] {
  const family = lookUp('family', builtIn.families, id);
  const recipe = {
    family,
    size,
    parameters,
    via: via ? reductionsNamed(builtIn, [via]) : [],
    options: {},
    solve: false,
  };
  return SEEDS.map((seed) => make({ ...recipe, seed }));
}

function nodesOn(instances: readonly Generated[]): Amount {
  return middleOf(instances.map((each) => searchNodes(each, OWN_SECONDS)));
}

function secondsOn(instances: readonly Generated[], limit = HIGHS_SECONDS): Amount {
  return middleOf(instances.map((each) => highsSeconds(each, limit)));
}

const baselines = new Map<string, { nodes: Amount; seconds: Amount }>();

/** Uniform auctions with the same N, K, model, window and reset. */
function baselineFor(auction: AdAdAuction | SlotAdAuction): { nodes: Amount; seconds: Amount } {
  const { model, slots, window, reset } = auction;
  const row: Row = [model === 'fne-aa' ? 'uniform' : 'uniform-slot-ad', auction.ads.length];
  const uniform = instancesOf(row, { slots, window, reset });
  const key = JSON.stringify([row, slots, window, reset]);
  const costs = baselines.get(key) ?? { nodes: nodesOn(uniform), seconds: secondsOn(uniform) };
  baselines.set(key, costs);
  return costs;
}

/** Compiling the two solvers would otherwise be charged to the first row. */
async function warmUp(): Promise<void> {
  await loadHighs();
  const instances = instancesOf(['uniform', 13]);
  nodesOn(instances);
  secondsOn(instances);
}

function compare(row: Row): void {
  const instances = instancesOf(row);
  const auction = at(instances, 0).instance as AdAdAuction | SlotAdAuction;
  const uniform = baselineFor(auction);
  const nodes = nodesOn(instances);
  // Only a family that passed the first test gets twice the time that the second needs.
  const hardForUs = isShownAtLeast(HARD.nodes, nodes, uniform.nodes);
  const needed =
    hardForUs && uniform.seconds.complete ? 2 * HARD.seconds * uniform.seconds.amount : 0;
  const seconds = secondsOn(instances, Math.max(HIGHS_SECONDS, needed));
  const [id, , via] = row;
  printRow([
    `\`${id}\`${via ? ` via \`${via}\`` : ''}`,
    auction.ads.length,
    auction.slots,
    ...[amountCell(nodes), amountCell(uniform.nodes), ratioCell(nodes, uniform.nodes)],
    ...[amountCell(seconds), amountCell(uniform.seconds), ratioCell(seconds, uniform.seconds)],
    hardForUs && isShownAtLeast(HARD.seconds, seconds, uniform.seconds) ? '**yes**' : 'not shown',
  ]);
}

export async function benchFamilies(): Promise<void> {
  await warmUp();
  const costs = ['nodes', 'HiGHS, s'].flatMap((cost) => [cost, 'uniform', 'ratio']);
  printHeading('Against uniform auctions', ['family', 'N', 'K', ...costs, 'hard']);
  for (const row of AUCTIONS) compare(row);
}

export async function benchSources(): Promise<void> {
  await warmUp();
  printHeading('Graphs and matchings, not reduced', ['family', 'size', 'nodes', 'HiGHS, s']);
  for (const row of SOURCES) {
    const instances = instancesOf(row);
    const costs = [nodesOn(instances), secondsOn(instances)];
    printRow([`\`${row[0]}\``, row[1], ...costs.map(amountCell)]);
  }
}
