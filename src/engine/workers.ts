import { zip } from 'es-toolkit';
import type { Claim, Statement } from '../core/claim.ts';
import type { Digraph } from '../core/digraph.ts';
import { InputError, withContext } from '../core/errors.ts';
import { at } from '../core/lists.ts';
import { type GraphBlock, graphsIn } from '../formats/graph-stream.ts';
import { searchExhaustively } from './exhaustive.ts';
import { LARGE_TIME_SHARE, searchLargeCases } from './large.ts';
import { searchRandomly } from './random.ts';
import type { ResultStore } from './result-store.ts';
import type { Settings } from './results.ts';
import type { Slice } from './slices.ts';
import { judgeCases, streamsIn, tallyUnit } from './streams.ts';
import { NOTHING_TRIED, type SearchRecord, type Tally } from './tally.ts';
import { Trial } from './trial.ts';
import { watched } from './watchdog.ts';

/**
 * Takes items only as they can be handled, so that an endless stream needs constant memory. After an
 * error, no more are taken.
 */
export async function shareOut<T>(
  items: Iterable<T> | AsyncIterable<T>,
  concurrency: number,
  handle: (item: T) => Promise<void>,
): Promise<void> {
  const queue = (async function* () {
    yield* items;
  })();
  const drain = async (): Promise<void> => {
    for await (const item of queue) await handle(item);
  };
  await Promise.all(Array.from({ length: concurrency }, drain));
}

// Tasks and their answers are plain data, so that they can cross threads.

export interface SearchTask {
  /** Of one stream. */
  readonly statementIds: readonly string[];
  readonly engine: keyof typeof SEARCHES;
  readonly settings: Settings;
  readonly slice: Slice;
}

export interface SweepTask {
  /** Claim by claim. */
  readonly statementIds: readonly (readonly string[])[];
  readonly block: GraphBlock;
  /** The file, for the message on a bad line. */
  readonly place: string;
}

/** Does tasks, `size` at a time. */
export interface Workers {
  readonly size: number;
  /** A record for each statement. */
  search(task: SearchTask): Promise<SearchRecord[]>;
  /** A tally for each statement. */
  sweep(task: SweepTask): Promise<Tally[]>;
}

export const SEARCHES = {
  exhaustive: searchExhaustively,
  random: searchRandomly,
  large: searchLargeCases,
};

/** Runs the statements of one claim on each graph, but none after one that hangs. */
function sweepGraphs(
  statements: readonly Statement[],
  graphs: readonly Digraph[],
  unit: number,
): Tally[] {
  let hang: Tally['hang'];
  const tallies = new Map<Statement, Tally>();
  for (const stream of streamsIn(statements)) {
    const trials = stream.map((statement) => new Trial(statement));
    function* cases(): Generator<unknown> {
      for (const graph of graphs) {
        const testCase = stream[0].sweep?.caseFor(graph);
        if (testCase !== undefined) yield testCase;
        else for (const trial of trials) trial.passOver();
      }
    }
    const skipped = hang && { ...NOTHING_TRIED, crash: { unit, reason: hang.reason } };
    const found = skipped
      ? stream.map(() => skipped)
      : tallyUnit(trials, unit, () => judgeCases(trials, cases()));
    for (const [statement, tally] of zip(stream, found)) tallies.set(statement, tally);
    hang ??= found.find((tally) => tally.hang)?.hang;
  }
  return statements.map((statement) => tallies.get(statement) as Tally);
}

/** Works on the calling thread. `seconds` is the limit for one case. */
export function localWorker(
  claims: readonly Claim[],
  seconds: number,
  onCase?: () => void,
): Workers {
  const byId = new Map(
    claims.flatMap((claim) =>
      claim.statements.map((statement) => [statement.id, { claim, statement }]),
    ),
  );

  async function load(id: string, limit = seconds): Promise<Statement> {
    const found = byId.get(id);
    if (found === undefined) {
      throw new InputError(
        `${id} is missing when its module is loaded again; give it the same id each time, or use --jobs 1`,
      );
    }
    await found.claim.load?.();
    return watched(found.statement, limit, onCase);
  }

  return {
    size: 1,
    async search({ statementIds, engine, settings, slice }) {
      const limit = engine === 'large' ? seconds * LARGE_TIME_SHARE : seconds;
      const statements = await Promise.all(statementIds.map((id) => load(id, limit)));
      return SEARCHES[engine]([at(statements, 0), ...statements.slice(1)], settings, slice);
    },
    async sweep({ statementIds, block, place }) {
      const byClaim = await Promise.all(
        statementIds.map((ids) => Promise.all(ids.map((id) => load(id)))),
      );
      const graphs = withContext(place, () => graphsIn(block));
      return byClaim.flatMap((statements) => sweepGraphs(statements, graphs, block.unit));
    },
  };
}

/** What the parts of a run share. */
export interface Work {
  readonly shard: Slice;
  readonly store: ResultStore;
  readonly workers: Workers;
  /** `total` is missing when it is not known, as for a pipe. */
  onProgress(stage: string, done: number, total?: number): void;
}
