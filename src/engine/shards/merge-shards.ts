import type { Claim } from '../../core/claim.ts';
import { InputError } from '../../core/errors.ts';
import { at } from '../../core/lists.ts';
import { placeOf } from '../../formats/files.ts';
import { ResultStore } from '../result-store.ts';
import { type CheckRun, type ClaimOutline, outlineOf } from '../results.ts';
import { readShard, type Shard, type ShardFile, statementsChecksum } from './shard-file.ts';

function traitsOf({
  hardcheck,
  statements,
  claims,
  count,
  settings,
  source,
  modules,
}: Shard): Record<string, unknown> {
  const { seed, runs, depth, engines, graphs } = settings;
  const input = graphs && `${graphs.count} graphs with SHA-256 ${graphs.sha256.slice(0, 16)}…`;
  return {
    version: hardcheck,
    seed,
    runs,
    depth,
    engines,
    input,
    claims,
    'shard count': count,
    'statement checksum': statements,
    'module checksum': modules,
    // The paths of the modules may differ from machine to machine.
    'limit on candidates': source?.arguments.find(
      (_, position, all) => all[position - 1] === '--most-candidates',
    ),
  };
}

function refuseMixedRuns(first: ShardFile, other: ShardFile): void {
  const expected = traitsOf(first);
  for (const [trait, found] of Object.entries(traitsOf(other))) {
    if (String(found) === String(expected[trait])) continue;
    throw new InputError(
      `${placeOf(other.path)}: its ${trait} (${found}) differs from that of ${placeOf(first.path)} (${expected[trait]}); merge the shards of one run`,
    );
  }
}

/** The records of the whole run. Refuses shards that are mixed, repeated or missing. */
function mergedStore(shards: readonly ShardFile[]): ResultStore {
  const first = at(shards, 0);
  const byIndex = new Map<number, ShardFile>();
  const store = new ResultStore();
  for (const shard of shards) {
    refuseMixedRuns(first, shard);
    const twin = byIndex.get(shard.index);
    if (twin !== undefined) {
      throw new InputError(
        `${placeOf(shard.path)}: shard ${shard.index}/${shard.count} is repeated from ${placeOf(twin.path)}; give each once`,
      );
    }
    byIndex.set(shard.index, shard);
    for (const entry of shard.ledgers) store.add(entry);
  }

  let missing = 1;
  while (byIndex.has(missing)) missing++;
  if (missing > first.count) return store;
  const others = first.count - byIndex.size - 1;
  throw new InputError(
    `shard ${missing}/${first.count} is missing${others > 0 ? `, and ${others} more` : ''}; run it with --shard ${missing}/${first.count}, and merge again`,
  );
}

/**
 * For shards without an outline, which hold only the paper's claims. Statements keep their ids from
 * release to release, but some are reworded, and a verdict is about the words that were checked.
 */
function outlineOfOld(shards: readonly ShardFile[], claims: readonly Claim[]): ClaimOutline[] {
  const first = at(shards, 0);
  const current = first.claims
    .flatMap((id) => claims.filter((claim) => claim.id === id))
    .map(outlineOf);
  const known = new Set(current.flatMap((claim) => claim.statements.map(({ id }) => id)));
  const stranger = shards.flatMap(({ ledgers }) => ledgers).find(([id]) => !known.has(id));
  if (stranger !== undefined) {
    throw new InputError(
      `${placeOf(first.path)}: it was made by hardcheck ${first.hardcheck}, whose statement ${stranger[0]} is not among those here; merge it with that version`,
    );
  }
  if (first.statements === statementsChecksum(current)) return current;
  const wording = new Map(shards.flatMap((shard) => [...shard.wording]));
  return current.map((claim) => ({
    ...claim,
    statements: claim.statements.map((statement) => {
      const text = wording.get(statement.id);
      return typeof text === 'string' ? { ...statement, text } : statement;
    }),
  }));
}

/** The results of the whole run, with every verdict derived anew from the shards' records. */
export async function mergeShards(
  paths: readonly string[],
  paperClaims: readonly Claim[],
): Promise<CheckRun> {
  const shards: ShardFile[] = [];
  for (const path of paths) shards.push(await readShard(path));
  const store = mergedStore(shards);
  const {
    settings,
    source,
    outline = outlineOfOld(shards, paperClaims),
  } = shards.find(({ index }) => index === 1) as Shard;
  return { results: store.results(outline), settings, source };
}
