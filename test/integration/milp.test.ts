import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import loadHighs from 'highs';
import { beforeAll, describe, expect, test } from 'vitest';
import { decidesMatching } from '../../proofs-check/parts/matching-laws.ts';
import { bestSlotAdAllocation } from '../../proofs-check/parts/slot-ad-table.ts';
import { fullWelfare, matchingToSlotAd } from '../../reductions/matching-to-slot-ad.ts';
import {
  fullResetWelfare,
  matchingToSlotAdReset,
} from '../../reductions/matching-to-slot-ad-reset.ts';
import { holds } from '../../src/core/assertion.ts';
import { digraph } from '../../src/core/digraph.ts';
import { range } from '../../src/core/lists.ts';
import { formulate } from '../../src/core/problem.ts';
import { seededRandom } from '../../src/core/random.ts';
import { applyReduction } from '../../src/core/reduction.ts';
import { slotAd } from '../../src/problems/auction/problems.ts';
import { atsp12 } from '../../src/problems/graph/atsp12.ts';
import { setPacking } from '../../src/problems/sets/packing.ts';
import { randomTripleSystem } from '../../src/problems/sets/triple-domain.ts';
import { milp } from '../../src/solvers/algorithms/milp.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';
import { powerOfTen, toFloat } from '../../src/solvers/milp/floats.ts';
import { lpText } from '../../src/solvers/milp/lp-text.ts';
import { scratchFolder } from '../helpers.ts';
import { DRAWS, expectAgreesWithBruteForce } from '../solvers/milp/instances.ts';

const file = scratchFolder();
const highs = await loadHighs();

function optimumIn(text, pattern) {
  expect(text).toMatch(pattern);
  return Number(pattern.exec(text)[1]);
}

const READERS = {
  HiGHS: (text) => highs.solve(text, { output_flag: false, mip_rel_gap: 0 }).ObjectiveValue,
  CBC(text) {
    const log = execFileSync('cbc', [file('a.lp', text), 'solve', 'solution', file('a.sol', '')]);
    expect(String(log)).not.toMatch(/###|error/i);
    return optimumIn(readFileSync(file('a.sol'), 'utf8'), /^Optimal - objective value (\S+)/);
  },
  GLPK(text) {
    const log = execFileSync('glpsol', ['--lp', file('a.lp', text), '-w', file('a.sol', '')]);
    expect(String(log)).not.toMatch(/warning/i);
    return optimumIn(readFileSync(file('a.sol'), 'utf8'), /^s mip \d+ \d+ o (\S+)/m);
  },
};

function expectReadersReachOptimum(posed) {
  const text = lpText(formulate(posed).build().model);
  const scale = powerOfTen(optimumIn(text, /objective = value \* 1e(\S+)/));
  const best = toFloat(bruteForce(posed.problem, posed.instance).value.mul(scale));
  for (const [name, solve] of Object.entries(READERS)) {
    expect(Math.abs(solve(text) - best), `${name} on\n${text}`).toBeLessThanOrEqual(1e-6 * best);
  }
}

beforeAll(milp.load);

describe.each(Object.keys(DRAWS))('on %s', (kind) => {
  const share = kind === 'auctions' ? 6 : 1;

  test('milp agrees with brute force', () => {
    const random = seededRandom(3);
    for (const _ of range(1, 25 * share)) expectAgreesWithBruteForce(DRAWS[kind](random, 5));
  });

  test('HiGHS, CBC and GLPK read the LP text and reach the optimum', () => {
    const random = seededRandom(4);
    for (const _ of range(1, 6 * share)) expectReadersReachOptimum(DRAWS[kind](random, 5));
  });
});

test('they also read a model with no variables', () => {
  expectReadersReachOptimum({ problem: setPacking, instance: { elements: [], sets: [] } });
});

test('a short cycle through the first vertex does not pass for a part of a tour', () => {
  const triangle = [0, 1, 2].map((from) => [from, (from + 1) % 3]);
  expectReadersReachOptimum({ problem: atsp12, instance: digraph([...'abcd'], triangle) });
});

describe.each([
  { reduction: matchingToSlotAd, threshold: fullWelfare },
  { reduction: matchingToSlotAdReset, threshold: fullResetWelfare },
])('$reduction.id with q = 3', ({ reduction, threshold }) => {
  const sample = (count, extra) =>
    range(1, count).map((seed) =>
      applyReduction(reduction, randomTripleSystem(3, extra, seededRandom(seed))),
    );

  test('agrees with brute force on a sample of yes and no instances', () => {
    const relations = sample(80, 6).map((step) => {
      const assertions = decidesMatching(reduction, threshold, step);
      expect(assertions.filter((assertion) => !holds(assertion))).toEqual([]);
      return assertions[0].relation;
    });
    for (const relation of ['=', '<']) {
      expect(relations.filter((each) => each === relation).length).toBeGreaterThan(20);
    }
  });

  test('has the same optimum by the MILP as by the table', () => {
    for (const { target } of sample(4, 2)) {
      const { value } = milp.run({ problem: slotAd, instance: target }, {});
      expect(value).toEqual(slotAd.value(target, bestSlotAdAllocation(target)));
    }
  });
});

test('HiGHS is not loaded on import, prints nothing, and leaves the process as it was', () => {
  const script = `
    let compiled = 0;
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = (binary, imports) => {
      // tsx has a small module of its own.
      if (binary.byteLength > 1e6) compiled++;
      return instantiate(binary, imports);
    };
    const { proposition1 } = await import('./proofs-check/prop-1.ts');
    await import('./src/solvers/algorithms/milp.ts');
    const before = { compiled, events: process.eventNames().length };
    await proposition1.load();
    const [gap] = proposition1.statements;
    gap.check([...gap.domain.exhaustive(0).cases].at(-1));
    console.log(before.compiled, compiled, process.eventNames().length - before.events);`;
  const args = ['--import', 'tsx', '--input-type=module', '--eval', script];
  expect(execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 60_000 })).toBe(
    '0 1 0\n',
  );
});
