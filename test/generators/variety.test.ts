import { mapValues } from 'es-toolkit';
import { arbitraries, fc, problems } from 'hardcheck';
import { describe, expect, test } from 'vitest';
import { isZero } from '../../src/core/exact.ts';
import { casesOf } from '../../src/core/instance-domain.ts';
import { keyOf } from '../../src/core/key.ts';
import { range } from '../../src/core/lists.ts';
import { instancePart } from '../../src/core/notation.ts';
import { seededRandom } from '../../src/core/random.ts';
import { AWKWARD_GRAPHS } from '../../src/generators/awkward-graphs.ts';
import { plainerSpellings, respelled } from '../../src/problems/auction/generators/spellings.ts';
import { adIds, gammaEntries, worth } from '../../src/problems/auction/model.ts';
import { welfare } from '../../src/problems/auction/welfare.ts';

const drawn = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 600 });
const listedGammas = ({ gamma }) => Array.from(gammaEntries(gamma), ([, , value]) => value);
const hasTwins = (ids) => new Set(ids.map((id) => id.toLowerCase())).size < ids.length;

const IDS = {
  'unsorted ids': (ids) => String(ids) !== String(ids.toSorted()),
  'numeric ids': (ids) => ids.includes('10') && ids.includes('9'),
  'ids that differ only in case': hasTwins,
  'an id that a reduction invents': (ids) => ids.includes('pad1'),
};

describe.each(['adAd', 'slotAd'])('%s auctions include', (name) => {
  const auctions = drawn(arbitraries[name]);
  test.each(
    Object.entries({
      'a default γ of 1': ({ gammaDefault }) => gammaDefault.equals(1),
      'a listed zero under a default of 0': (auction) =>
        auction.gammaDefault.equals(0) && listedGammas(auction).some(isZero),
      'a neutral ad': ({ ads }) => ads.some(({ neutral }) => neutral),
      'entries out of order': ({ gamma }) =>
        gamma.some((row) => String([...row.keys()]) !== String([...row.keys()].sort())),
      'window 3': ({ window }) => window === 3,
      'a window past the last slot': ({ window, slots }) => window > slots + 1,
      'values that a float takes for equal': ({ ads }) =>
        new Set(ads.map((ad) => worth(ad).valueOf())).size <
        new Set(ads.map((ad) => worth(ad).toFraction())).size,
      'γ at a power of a rounding base': (auction) =>
        listedGammas(auction).some((gamma) => gamma.equals('361/400')),
      ...mapValues(IDS, (has) => (auction) => has(adIds(auction))),
    }),
  )('%s', (_, has) => {
    expect(auctions.filter(has).length).toBeGreaterThan(0);
  });

  test('no spelling that changes a welfare', () => {
    const random = seededRandom(1);
    for (const auction of auctions) {
      const allocation = problems[name].randomSolution(auction, random, 0);
      const values = [respelled(auction, random), ...plainerSpellings(auction)].map((each) =>
        welfare(each, allocation),
      );
      expect(values).toEqual(values.map(() => welfare(auction, allocation)));
    }
  });
});

test.each(Object.entries(IDS))('digraphs and triple systems include %s', (_, has) => {
  expect(drawn(arbitraries.longestPath).some(({ vertices }) => has(vertices))).toBe(true);
  expect(drawn(arbitraries.matching).some(({ x }) => has(x))).toBe(true);
});

test.each(Object.entries(problems))(
  'every instance of %s, small or large, is valid and can be saved',
  (name, problem) => {
    const { domain } = casesOf(problem, []);
    const random = seededRandom(1);
    const large = [6, 11, 27, domain.large.scope.size].map(
      (size) => domain.large.draw(size, random).instance,
    );
    for (const instance of [...drawn(arbitraries[name]).slice(0, 200), ...large]) {
      expect(problem.invalidity(instance)).toBeUndefined();
      const { json } = instancePart(problem, instance);
      const read = domain.restore(JSON.parse(JSON.stringify(json))).instance;
      expect(keyOf(instancePart(problem, read).json, { sorted: true })).toBe(
        keyOf(json, { sorted: true }),
      );
    }
  },
);

describe('the awkward graphs', () => {
  const neighbours = ({ order, edges }) =>
    range(0, order - 1).map((v) =>
      edges.filter((edge) => edge.includes(v)).map(([a, b]) => a + b - v),
    );
  const isColorable = (near, count, colors = []) =>
    colors.length === near.length ||
    range(0, count - 1).some(
      (color) =>
        near[colors.length].every((v) => colors[v] !== color) &&
        isColorable(near, count, [...colors, color]),
    );

  // Vertices, edges, the greatest degree, the chromatic number, and whether there is a triangle.
  test.each([
    ['prism', 6, 9, 3, 3, true],
    ['oddWheel', 6, 10, 5, 4, true],
    ['hajos', 6, 9, 4, 3, true],
    ['moserSpindle', 7, 11, 4, 4, true],
    ['wagner', 8, 12, 3, 3, false],
    ['rook3x3', 9, 18, 4, 3, true],
    ['petersen', 10, 15, 3, 3, false],
    ['cubicWithBridge', 10, 15, 3, 3, true],
    ['grotzsch', 11, 20, 5, 4, false],
    ['herschel', 11, 18, 4, 2, false],
    ['chvatal', 12, 24, 4, 4, false],
    ['frucht', 12, 18, 3, 3, true],
    ['heawood', 14, 21, 3, 2, false],
    ['dodecahedron', 20, 30, 3, 3, false],
  ])('%s is what its name says', (name, ...facts) => {
    const graph = AWKWARD_GRAPHS[name];
    const near = neighbours(graph);
    expect([
      graph.order,
      graph.edges.length,
      Math.max(...near.map(({ length }) => length)),
      range(1, 5).find((count) => isColorable(near, count)),
      graph.edges.some(([u, v]) => near[u].some((w) => near[v].includes(w))),
    ]).toEqual(facts);
  });
});
