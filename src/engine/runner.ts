// The one runner. `check`, `report`, the library and the tests all come through `runClaims`.

import { sortBy, uniq } from 'es-toolkit';
import type { Claim, Statement } from '../core/claim.ts';
import { type Domain, ENGINES, type LargeCases, type Scope } from '../core/domain.ts';
import { InputError } from '../core/errors.ts';
import { at } from '../core/lists.ts';
import { withZ3 } from '../solvers/smt/z3.ts';
import { replayCorpus, saveFailures } from './corpus.ts';
import { ResultStore, searchOrder, skipped } from './result-store.ts';
import { type CheckRun, DEFAULT_SETTINGS, outlineOf, type Settings } from './results.ts';
import { ownerTest, split, WHOLE } from './slices.ts';
import { streamsIn } from './streams.ts';
import { sweepFile } from './sweep.ts';
import { searchSymbolically } from './symbolic.ts';
import { localWorker, type SearchTask, shareOut, type Work } from './workers.ts';

/** More pieces than threads keep every thread busy to the end, and the progress bar moving. */
const PIECES_FOR_EACH_THREAD = 4;

export interface RunOptions extends Partial<Omit<Work, 'store'>> {
  /** For one case; no limit by default. Workers that are given keep their own. */
  readonly seconds?: number;
  /** The path of a stream of graphs, for the graphs engine. */
  readonly graphs?: string | undefined;
  /** A folder of saved failures. A shard only reads it, as it is an input of the other shards. */
  readonly corpus?: string | undefined;
  onNote?(text: string): void;
}

export function samplingEngines(
  { domain, takesLargeCases }: Statement,
  settings: Settings,
): SearchTask['engine'][] {
  const { engines: possible = ENGINES } = domain;
  const engines = possible.filter((engine) => settings.engines.includes(engine));
  // Large cases are random ones too, and run whenever those are asked for.
  return takesLargeCases && domain.large && settings.engines.includes('random')
    ? [...engines, 'large']
    : engines;
}

/** A statement that the paper makes is never left out for lack of cases, as its claim would seem to stand. */
function refuseUnchecked({ id, role, domain }: Statement, settings: Settings): void {
  const { engines: possible = ENGINES } = domain;
  const wanted = ENGINES.filter((engine) => settings.engines.includes(engine));
  if (
    role === 'new' ||
    wanted.length === 0 ||
    possible.length === 0 ||
    wanted.some((engine) => possible.includes(engine))
  )
    return;
  throw new InputError(`${id} has no cases for the ${wanted.join(' or ')} engine; use the other`);
}

function scopeOf(domain: Domain, engine: SearchTask['engine'], { depth }: Settings): Scope {
  return (engine === 'large' ? (domain.large as LargeCases<unknown>) : domain[engine](depth)).scope;
}

/** For each stream of the claim and each engine, the statements that it runs. */
function searchesOf(
  claim: Claim,
  settings: Settings,
): { engine: SearchTask['engine']; statements: Statement[] }[] {
  const searches = streamsIn(claim.statements).flatMap((members) => {
    return uniq(members.flatMap((member) => samplingEngines(member, settings))).map((engine) => ({
      engine,
      statements: members.filter((member) => samplingEngines(member, settings).includes(engine)),
    }));
  });
  return sortBy(searches, [({ engine }) => searchOrder(0, engine)]);
}

async function sample(claims: readonly Claim[], settings: Settings, work: Work): Promise<void> {
  const { shard, store, workers, onProgress } = work;
  for (const statement of claims.flatMap(({ statements }) => statements))
    refuseUnchecked(statement, settings);
  const isLong = {
    exhaustive: settings.depth > 0,
    random: settings.runs > 10 * DEFAULT_SETTINGS.runs,
    large: settings.runs > 10 * DEFAULT_SETTINGS.runs,
  };
  const tasks = claims.flatMap((claim) =>
    searchesOf(claim, settings).flatMap((search) =>
      split(shard, isLong[search.engine] ? workers.size * PIECES_FOR_EACH_THREAD : 1).map(
        (slice) => ({ claim, ...search, slice }),
      ),
    ),
  );
  let done = 0;
  onProgress('searches', done, tasks.length);
  await shareOut(tasks, workers.size, async ({ claim, statements, engine, slice }) => {
    // After a hang nothing else of the claim is tried, as each search would wait for the same case.
    const hang = store.firstHang(claim);
    const statementIds: string[] = [];
    for (const statement of statements) {
      const { id, domain } = statement;
      if (hang && hang.order < searchOrder(claim.statements.indexOf(statement), engine)) {
        store.add([id, engine, skipped(scopeOf(domain, engine, settings), hang.reason)]);
      } else statementIds.push(id);
    }
    const records =
      statementIds.length > 0
        ? await workers.search({ statementIds, engine, settings, slice })
        : [];
    for (const [position, id] of statementIds.entries())
      store.add([id, engine, at(records, position)]);
    onProgress('searches', ++done, tasks.length);
  });
}

/** Z3 has threads of its own, so it runs from this one. Each statement is a single unit. */
async function decide(claims: readonly Claim[], settings: Settings, work: Work): Promise<void> {
  const owned = claims
    .flatMap(({ statements }) => statements)
    .filter(
      ({ symbolic, domain }) =>
        symbolic && (settings.engines.includes('symbolic') || domain.engines?.length === 0),
    )
    .filter(({ id }) => ownerTest(work.shard, id)(0));
  if (owned.length === 0) return;
  await withZ3(async () => {
    for (const [position, statement] of owned.entries()) {
      const record = await searchSymbolically(statement, settings.depth, (done, total) =>
        work.onProgress('Z3', position + done / total, owned.length),
      );
      work.store.add([statement.id, 'symbolic', record]);
    }
  });
}

/** Checks the claims, or the share of them that falls to a shard. */
export async function runClaims(
  claims: readonly Claim[],
  given: Settings = DEFAULT_SETTINGS,
  options: RunOptions = {},
): Promise<CheckRun & { readonly store: ResultStore }> {
  const { seconds = Number.POSITIVE_INFINITY, graphs, corpus, shard = WHOLE } = options;
  const {
    workers = localWorker(claims, seconds),
    onProgress = () => {},
    onNote = () => {},
  } = options;
  const store = new ResultStore();
  const work: Work = { shard, store, workers, onProgress };
  let settings = given;

  if (graphs !== undefined) {
    settings = { ...given, graphs: await sweepFile(graphs, claims, work) };
  } else {
    if (corpus !== undefined) await replayCorpus(corpus, claims, seconds, work);
    await sample(claims, settings, work);
    await decide(claims, settings, work);
  }

  const results = store.results(claims.map(outlineOf));
  if (corpus !== undefined && options.shard === undefined)
    await saveFailures(corpus, claims, results, onNote);
  return { results, settings, store };
}
