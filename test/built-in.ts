// The generic functions, bound to the built-in registry.

import { builtIn } from '../src/builtin.ts';
import { compose } from '../src/core/compose.ts';
import { evaluate } from '../src/core/problem.ts';
import { reductionsNamed } from '../src/core/registry.ts';
import { DEFAULT_SETTINGS } from '../src/engine/results.ts';
import { runClaims } from '../src/engine/runner.ts';
import { instanceFromText } from '../src/formats/any-format.ts';
import { decode } from '../src/formats/decode.ts';
import { readJsonInstance } from '../src/formats/json/instance.ts';
import { readInstanceFile } from '../src/formats/read-instance.ts';
import { solutionIn } from '../src/formats/read-solution.ts';
import { auctionReading } from '../src/problems/auction/files/weighted-reading.ts';
import { adAd } from '../src/problems/auction/problems.ts';
import { atsp12 } from '../src/problems/graph/atsp12.ts';
import { sat } from '../src/problems/sat/sat.ts';
import { matching } from '../src/problems/sets/matching.ts';
import { setPacking } from '../src/problems/sets/packing.ts';

export const problems = builtIn.problems;
export const reductions = builtIn.reductions;
export const algorithms = builtIn.algorithms;
export const families = builtIn.families;

export function idsOf(instance) {
  const [, problem] = Object.entries({
    vertices: atsp12,
    ads: adAd,
    sets: setPacking,
    triples: matching,
    clauses: sat,
  }).find(([field]) => field in instance);
  return problem.indexed.ids(instance);
}

/** Turns `as` into the problem, as the command line does. */
function readOptions({ as, ads, ...options }: Record<string, unknown> = {}) {
  const problem = problems.find(({ id }) => id === as);
  return { ...options, problem, weighted: ads && auctionReading(ads, options) };
}

export const readBuiltIn = (path, options?) =>
  readInstanceFile(path, builtIn, readOptions(options));

export const fromText = (
  decoded,
  options?,
  { extension = '', ads }: Record<string, unknown> = {},
) => instanceFromText(decoded, builtIn, readOptions({ ...options, ads }), extension);

export function instanceFromJson(json) {
  const { problem, instance } = readJsonInstance(json, builtIn);
  return { problem, instance };
}

/** A feasible solution, as `eval` reads it. */
export function solutionFromBytes(bytes, posed) {
  const solution = solutionIn(decode(bytes), posed);
  evaluate(posed.problem, posed.instance, solution);
  return solution;
}

export const named = (ids) => reductionsNamed(builtIn, ids);

export const chainOf = (ids) => named(ids).reduce((first, second) => compose(first, second));

export async function checkClaim(claim, settings = DEFAULT_SETTINGS) {
  return (await runClaims([claim], settings)).results[0];
}

export async function checkStatement(statement, settings = DEFAULT_SETTINGS) {
  const claim = {
    id: 'claim',
    reference: '',
    title: '',
    remarks: [],
    statements: [statement],
  };
  return (await checkClaim(claim, settings)).statements[0];
}
