import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { hasArc } from '../../src/core/digraph.ts';
import { exact, formatExact } from '../../src/core/exact.ts';
import type { ReadOptions } from '../../src/formats/instance-file.ts';
import { readSolution } from '../../src/formats/read-solution.ts';
import { legsOf } from '../../src/problems/graph/routes.ts';
import { readBuiltIn } from '../built-in.ts';
import { read, refusal } from '../formats/helpers.ts';

// The expected figures are those of SOURCES.md in this folder. A missing file fails its test.
const opened = new Set<string>();

function dataFile(name: string): string {
  opened.add(name);
  return fileURLToPath(new URL(`../../../shared/data/${name}`, import.meta.url));
}

async function sizeOf(name: string, options?: ReadOptions): Promise<Record<string, number>> {
  const { problem, instance } = await readBuiltIn(dataFile(name), options);
  return problem.size(instance);
}

const upTo = (weight: number): ReadOptions => ({ threshold: exact(weight) });

test.each<[string, number, number, RegExp]>([
  ['tsplib-hcp/alb1000.hcp', 1000, 2 * 1998, /^$/],
  ['tsplib-hcp/custom0001.hcp', 360, 2 * 566, /^$/],
  ['tsplib-hcp/g4.classic.hcp', 20, 2 * 30, /without -1 or EOF/],
  ['tsplib-hcp/g5.flower.hcp', 20, 2 * 30, /without -1 or EOF/],
  ['dimacs/myciel3.col', 11, 2 * 20, /^$/],
  ['dimacs/myciel4.col', 23, 2 * 71, /^$/],
  ['dimacs/queen5_5.col', 25, 2 * 160, /160 repeated/],
  ['dimacs/anna.col', 138, 2 * 493, /493 repeated/],
  ['dimacs/huck.col', 74, 2 * 301, /301 repeated/],
  ['dimacs/miles250.col', 128, 2 * 387, /387 repeated/],
  ['dimacs/johnson8-2-4.clq', 28, 2 * 210, /^$/],
  ['dimacs/graph48.edge', 338, 2 * 776, /^$/],
  ['dimacs-gr/rome99.gr', 3353, 8859, /11 repeated/],
  ['dimacs-gr/minimo.gr', 6, 7, /ignored the weights/],
  ['edgelist/C-elegans-frontal.txt', 131, 764, /^$/],
  ['edgelist/out.moreno_highschool_highschool', 70, 366, /ignored the weights/],
  ['edgelist/foodweb-baydry.konect', 128, 2137, /ignored the weights/],
  ['edgelist/out.moreno_taro_taro', 22, 78, /^$/],
  ['csv/asoiaf-book1-edges.csv', 187, 2 * 684, /no line end/],
  ['csv/crisis-edges.csv', 96, 273, /ignored the weights/],
  ['csv/multigraph.csv', 2, 1, /1 repeated/],
  ['graphml/PetClinicSharedState.graphml', 4, 7, /^$/],
  ['graphml/NotesList.graphml', 4, 6, /1 repeated/],
  ['graphml/Test1.graphml', 20, 2 * 30, /^$/],
  ['graphml/static_segments.graphml', 6, 2 * 11, /^$/],
  ['graphml/miserables.graphml', 77, 2 * 254, /ignored the weights/],
  // In the two mixed files, SOURCES.md counts every edge by the default direction.
  ['graphml/mixed_multigraph.graphml', 6, 2 * 5 + 2, /1 repeated/],
  ['gexf/mixed.gexf', 3, 2 + 2 * 1, /ignored the weights/],
  ['gexf/les_miserables.gexf', 77, 254, /ignored the weights/],
  ['gexf/celegans.gexf', 306, 2 * 2148, /197 repeated/],
  ['gexf/Les Miserables.gexf', 77, 2 * 254, /ignored the weights/],
  ['mtx/karate.mtx', 34, 2 * 78, /^$/],
  ['mtx/GD01_b.mtx', 18, 35, /2 loops/],
  ['mtx/Hamrle1.mtx', 32, 93, /5 loops/],
  ['graph6/petersen.g6', 10, 2 * 15, /^$/],
  ['graph6/digraphs-with-header.d6', 5, 4, /^$/],
  ['graphology-json/les-miserables.json', 77, 254, /ignored the weights/],
  ['graphology-json/clique3.json', 12, 21, /^$/],
  ['graphology-json/celegans.json', 306, 2345, /^$/],
])('%s has %i vertices and %i arcs', async (name, vertices, arcs, note) => {
  const { problem, instance, notes } = await readBuiltIn(dataFile(name));
  expect(problem.size(instance)).toEqual({ vertices, arcs });
  expect(notes.join()).toMatch(note);
});

test.each([
  ['tsplib-atsp/br17.atsp', 17, 0, 74],
  ['tsplib-atsp/ftv33.atsp', 34, 7, 332],
  ['tsplib-atsp/ftv38.atsp', 39, 7, 332],
  ['tsplib-atsp/p43.atsp', 43, 0, 5160],
  ['tsplib-atsp/ft53.atsp', 53, 21, 1834],
  ['tsplib-atsp/ftv170.atsp', 171, 4, 368],
  ['tsplib-tsp/gr17.tsp', 17, 27, 745],
  ['tsplib-tsp/fri26.tsp', 26, 9, 280],
  ['tsplib-tsp/bays29.tsp', 29, 28, 509],
  ['tsplib-tsp/brazil58.tsp', 58, 72, 8700],
  ['tsplib-tsp/si175.tsp', 175, 70, 416],
  ['tsplib-tsp/burma14.tsp', 14, 19, 1261],
  ['tsplib-tsp/att48.tsp', 48, 42, 2662],
  ['tsplib-tsp/eil51.tsp', 51, 2, 86],
])('%s has %i vertices and weights from %i to %i', async (name, vertices, least, most) => {
  const arcs = vertices * (vertices - 1);
  await expect(sizeOf(name)).rejects.toThrow(/--threshold/);
  expect(await sizeOf(name, upTo(least - 1))).toEqual({ vertices, arcs: 0 });
  expect((await sizeOf(name, upTo(least))).arcs).toBeGreaterThan(0);
  expect((await sizeOf(name, upTo(most - 1))).arcs).toBeLessThan(arcs);
  expect(await sizeOf(name, upTo(most))).toEqual({ vertices, arcs });
});

test.each([
  ['tsplib-atsp/br17.atsp', 36],
  ['tsplib-atsp/p43.atsp', 60],
])('%s has %i zero weights off the diagonal', async (name, zeros) => {
  expect((await sizeOf(name, upTo(0))).arcs).toBe(zeros);
});

async function tourCost(name: string, options?: ReadOptions): Promise<number> {
  const file = await readBuiltIn(dataFile(name), options);
  const { solution: tour } = await readSolution(dataFile(name.replace(/\w+$/, 'opt.tour')), file);
  return Number(formatExact(file.problem.value(file.instance, tour)));
}

test.each([
  ['tsplib-hcp/alb1000.hcp', 1000],
  ['tsplib-hcp/g4.classic.hcp', 20],
])('the published tour of %s is a Hamiltonian cycle', async (name, vertices) => {
  expect(await tourCost(name)).toBe(vertices);
});

/** The weight of a pair is the least threshold that makes it an arc. */
async function tourLength(name: string, tour: readonly number[]): Promise<number> {
  let length = 0;
  for (const [from, to] of legsOf(tour)) {
    let [heavy, light] = [-1, 2 ** 12 - 1];
    while (light - heavy > 1) {
      const middle = (heavy + light) >> 1;
      const { instance } = await readBuiltIn(dataFile(name), upTo(middle));
      if (hasArc(instance, from, to)) light = middle;
      else heavy = middle;
    }
    length += light;
  }
  return length;
}

test.each([
  ['fri26', 937],
  ['bays29', 2020],
  ['att48', 10628],
  ['eil51', 426],
])('the published tour of %s has the length %i', async (stem, published) => {
  const name = `tsplib-tsp/${stem}.tsp`;
  const file = await readBuiltIn(dataFile(name), upTo(0));
  const { solution: tour } = await readSolution(dataFile(`tsplib-tsp/${stem}.opt.tour`), file);
  expect(await tourLength(name, tour)).toBe(published);
});

test('an optimal tour of burma14 has the published length', async () => {
  const tour = [1, 2, 14, 3, 4, 5, 6, 12, 7, 13, 8, 11, 9, 10].map((city) => city - 1);
  expect(await tourLength('tsplib-tsp/burma14.tsp', tour)).toBe(3323);
});

test.each([
  [
    'dot-product-conditions-proof.g6',
    [20, 22, 26, 28, 30, 32, 34, 36, 44],
    [30, 33, 39, 42, 45, 48, 51, 54, 66],
  ],
  ['ext-cyc-proofs-planar-graphs.g6', [48, 49, 50, 52, 53], [75, 76, 77, 79, 81]],
  ['12snarksForTest.s6', Array(12).fill(30), Array(12).fill(45)],
  ['12snarksForTest.g6', Array(12).fill(30), Array(12).fill(45)],
  ['dextronut_tournaments7.d6', Array(9).fill(7), Array(9).fill(21)],
])('each graph of %s has its counts', async (stem, orders, pairs) => {
  const name = `graph6/${stem}`;
  expect((await readBuiltIn(dataFile(name))).graphs).toBe(orders.length);
  for (const [index, vertices] of orders.entries()) {
    const arcs = pairs[index] * (stem.endsWith('.d6') ? 1 : 2);
    expect(await sizeOf(name, { index })).toEqual({ vertices, arcs });
  }
});

test('ibm32.mtx is refused for its lost banner, and read once it is put back', async () => {
  const name = 'mtx/ibm32.mtx';
  await expect(sizeOf(name)).rejects.toThrow(/Matrix Market without its banner/);
  const text = readFileSync(dataFile(name), 'utf8');
  expect(refusal(text)).toMatch(/Matrix Market without its banner/);
  const { problem, instance } = read(`%%MatrixMarket matrix coordinate pattern general\n${text}`);
  expect(problem.size(instance)).toEqual({ vertices: 32, arcs: 94 });
});

test('the tests above leave out no file', () => {
  const files = readdirSync(dataFile(''), { recursive: true }).filter((name) => name.includes('/'));
  expect(files.filter((name) => !opened.has(name))).toEqual([]);
});
