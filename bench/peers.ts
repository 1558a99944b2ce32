import { writeFileSync } from 'node:fs';
import type { Exact } from '../src/core/exact.ts';
import { formulate, type Posed } from '../src/core/problem.ts';
import { proposeWhole } from '../src/solvers/milp/highs.ts';
import { lpText } from '../src/solvers/milp/lp-text.ts';
import { runLine, scratch, timed } from './measure.ts';

/** A run that did not finish gives a lower bound on the peer's time. */
export interface PeerRun {
  readonly seconds: number;
  readonly finished: boolean;
}

const FLOAT_SLACK = 1e-5;

function compareOptima(peer: string, found: number, optimum: Exact | undefined): void {
  if (optimum === undefined) return;
  if (Math.abs(found - optimum.valueOf()) <= FLOAT_SLACK * Math.max(1, found)) return;
  throw new Error(`${peer} reports ${found}, but our optimum is ${optimum.toFraction()}`);
}

/** Branch and cut alone: building the model is not timed. */
export function runHighs(posed: Posed, optimum: Exact | undefined, limit: number): PeerRun {
  const milp = formulate(posed).build();
  const { result, seconds } = timed(() =>
    proposeWhole(milp.model, milp.valueStep, { secondsLeft: () => limit }),
  );
  const finished = result.status === 'optimal';
  if (finished) {
    const solution = milp.solutionAt((variable) => (result.values?.[variable] ?? 0) > 0.5);
    compareOptima('HiGHS', posed.problem.value(posed.instance, solution).valueOf(), optimum);
  }
  return { seconds: Math.min(seconds, limit), finished };
}

/** The whole process, with its reading of the model. */
export function runCbc(posed: Posed, optimum: Exact | undefined, limit: number): PeerRun {
  const path = scratch('model.lp');
  writeFileSync(path, lpText(formulate(posed).build().model));
  const { out, seconds } = runLine(`timeout ${limit} cbc "${path}" solve || [ $? = 124 ]`);
  const found = /Optimal solution found\s+Objective value:\s+(\S+)/.exec(out)?.[1];
  if (found !== undefined) compareOptima('CBC', Math.abs(Number(found)), optimum);
  return { seconds: Math.min(seconds, limit), finished: found !== undefined };
}
