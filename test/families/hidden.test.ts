import { expect, test } from 'vitest';
import { arcsOf, digraph } from '../../src/core/digraph.ts';
import { range } from '../../src/core/lists.ts';
import { made } from './established.ts';

const ORDER = 60;
const SEEDS = range(1, 25);

/** Chance exceeds this many standard deviations once in 2,000 tests. */
const SUSPICIOUS = 3.5;

/** In standard deviations, how far the planted items' mean lies from that of as many drawn blindly. */
function deviation(items, clue) {
  const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;
  const all = items.map((item) => Number(clue(item)));
  const planted = all.filter((_, index) => items[index].planted);
  const overall = mean(all);
  const variance = mean(all.map((value) => (value - overall) ** 2));
  const spread = Math.sqrt((variance / planted.length) * (1 - planted.length / all.length));
  return Math.abs(mean(planted) - overall) / spread;
}

function arcsWithTruth({ instance, known: { solution } }) {
  const rows = instance.successors.map((heads) => [...heads]);
  const next = new Map(solution.map((vertex, place) => [vertex, solution[place + 1]]));
  return [...arcsOf(instance)].map(([from, to]) => {
    return { rows, from, to, planted: next.get(from) === to };
  });
}

const ARC_CLUES = {
  'first in its row': ({ rows, from, to }) => rows[from][0] === to,
  'last in its row': ({ rows, from, to }) => rows[from].at(-1) === to,
  'rising labels': ({ from, to }) => from < to,
  'near labels': ({ from, to }) => Math.abs(from - to),
  'starts a detour': ({ rows, from, to }) => rows[to].some((end) => rows[from].includes(end)),
  'has a detour': ({ rows, from, to }) => rows[from].some((other) => rows[other].includes(to)),
};

function tellingClues(items, clues) {
  return Object.keys(clues).filter((name) => !(deviation(items, clues[name]) < SUSPICIOUS));
}

test.each(['planted-path', 'planted-cycle'])('%s: no clue tells the planted arcs', (id) => {
  const instances = SEEDS.map((seed) => made(id, ORDER, seed));
  expect(tellingClues(instances.flatMap(arcsWithTruth), ARC_CLUES)).toEqual([]);

  const starts = instances.flatMap(({ known }) =>
    range(0, ORDER - 1).map((vertex) => ({ vertex, planted: vertex === known.solution[0] })),
  );
  expect(deviation(starts, ({ vertex }) => vertex)).toBeLessThan(SUSPICIOUS);
});

test('two families do not plant the same path for one seed', () => {
  const [path, cycle] = ['planted-path', 'planted-cycle'].map((id) => made(id, 20).known.solution);
  expect(path).not.toEqual(cycle);
});

test('two degrees do not plant the same cycle for one seed', () => {
  const [three, four] = [3, 4].map(
    (degree) => made('planted-cycle', 20, 1, { parameters: { degree } }).known.solution,
  );
  expect(three).not.toEqual(four);
});

test('a large graph keeps no more triangles from its making than chance gives', () => {
  const arcs = arcsWithTruth(made('planted-cycle', 10_000, 1, { parameters: { degree: 2 } }));
  // About d(d − 1)² = 2 are expected.
  expect(arcs.filter(ARC_CLUES['has a detour']).length).toBeLessThan(12);
});

test('in circles every ad has as many γ', () => {
  const { gamma } = made('circles', 60, 1, { parameters: { slots: 30 } }).instance;
  expect(new Set(gamma.map((row) => row.size))).toEqual(new Set([22]));
});

test('each clue does tell on a path that is planted carelessly', () => {
  const vertices = range(0, 599);
  const arcs = vertices.flatMap((from) =>
    [1, 2, -9].map((step) => [from, (600 + from + step) % 600]),
  );
  const careless = { instance: digraph(vertices.map(String), arcs), known: { solution: vertices } };
  expect(tellingClues(arcsWithTruth(careless), ARC_CLUES)).toEqual(Object.keys(ARC_CLUES));
});

test.each([2, 3, 5])('with --degree %i every vertex has that many arcs in and out', (degree) => {
  for (const id of ['planted-path', 'planted-cycle']) {
    const arcs = [...arcsOf(made(id, 20, 1, { parameters: { degree } }).instance)];
    for (const vertex of range(0, 19)) {
      const degrees = [0, 1].map((end) => arcs.filter((arc) => arc[end] === vertex).length);
      expect(degrees).toEqual([degree, degree]);
      expect(arcs).not.toContainEqual([vertex, vertex]);
    }
  }
});

test('no clue tells the triples of a planted matching', () => {
  const items = range(1, 20).flatMap((seed) => {
    const { instance, known } = made('planted-matching', 20, seed);
    const { triples } = instance;
    const degrees = [0, 1, 2].flatMap((side) =>
      range(0, 19).map((element) => triples.filter((each) => each[side] === element).length),
    );
    expect(new Set(degrees)).toEqual(new Set([6]));
    return triples.map(([x, y, z], index) => {
      return { triples, x, y, z, index, planted: known.solution.includes(index) };
    });
  });
  const clues = {
    place: ({ index }) => index % 6,
    'near labels': ({ x, y, z }) => Math.abs(x - y) + Math.abs(y - z),
    'shared pairs': ({ triples, y, z }) => triples.filter(([, b, c]) => b === y && c === z).length,
  };
  expect(tellingClues(items, clues)).toEqual([]);
});
