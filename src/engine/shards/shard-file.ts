import { createHash } from 'node:crypto';
import manifest from '../../../package.json' with { type: 'json' };
import type { Claim } from '../../core/claim.ts';
import { InputError, withContext } from '../../core/errors.ts';
import { checkVersion } from '../../core/fields.ts';
import { canonicalJson, isObject } from '../../core/json.ts';
import { placeOf } from '../../formats/files.ts';
import { readStoredJson } from '../../formats/stored-json.ts';
import type { ResultStore, StoreEntry } from '../result-store.ts';
import {
  type CheckRun,
  type ClaimOutline,
  outlineOf,
  type Settings,
  type Source,
} from '../results.ts';
import type { Slice } from '../slices.ts';

const SHARD_VERSION = 1;

/** The `shard` field of a result: all that `merge` needs. */
export interface Shard {
  readonly version: number;
  /** From 1. */
  readonly index: number;
  readonly count: number;
  readonly hardcheck: string;
  readonly claims: readonly string[];
  /** Tells two builds apart that have the same version number but other statements. */
  readonly statements: string;
  readonly settings: Settings;
  readonly ledgers: readonly StoreEntry[];
  /** What the claims said, so that merging needs none of their code. Absent before 0.3.0. */
  readonly outline?: readonly ClaimOutline[];
  readonly source?: Source | undefined;
  /** A checksum of the user's modules. */
  readonly modules?: string | undefined;
}

export interface ShardFile extends Shard {
  readonly path: string;
  /** What each statement said when the shard ran, by id. */
  readonly wording: ReadonlyMap<unknown, unknown>;
}

/** A reformatted file keeps its checksum. */
function checksum(value: unknown): string {
  return createHash('sha256').update(canonicalJson(value)).digest('hex');
}

export function statementsChecksum(claims: readonly ClaimOutline[]): string {
  return checksum(claims.flatMap((claim) => claim.statements.map(({ id, text }) => [id, text])));
}

export function shardToJson(
  { index, count }: Slice,
  claims: readonly Claim[],
  { settings, source, store }: CheckRun & { readonly store: ResultStore },
  modules?: string,
): Shard & { checksum: string } {
  const outline = claims.map(outlineOf);
  const shard: Shard = {
    version: SHARD_VERSION,
    index: index + 1,
    count,
    hardcheck: manifest.version,
    claims: claims.map(({ id }) => id),
    statements: statementsChecksum(outline),
    settings,
    source,
    modules,
    outline,
    ledgers: store.all(),
  };
  return { ...shard, checksum: checksum(shard) };
}

function shardIn(result: unknown): Shard {
  if (!isObject(result) || !isObject(result.shard)) {
    throw new InputError('it has no "shard" field; give results of "hardcheck check --shard I/N"');
  }
  const { checksum: recorded, ...shard } = result.shard;
  if (typeof shard.version === 'number')
    checkVersion(shard.version, SHARD_VERSION, 'shard.version');
  if (recorded !== checksum(shard)) {
    throw new InputError('shard.checksum: the shard was edited or damaged; run it again');
  }
  return shard as unknown as Shard;
}

function wordingIn(result: unknown): Map<unknown, unknown> {
  const objectsUnder = (holder: unknown, field: string): Record<string, unknown>[] =>
    isObject(holder) && Array.isArray(holder[field]) ? holder[field].filter(isObject) : [];
  const statements = objectsUnder(result, 'claims').flatMap((claim) =>
    objectsUnder(claim, 'statements'),
  );
  return new Map(statements.map(({ id, text }) => [id, text]));
}

export async function readShard(path: string): Promise<ShardFile> {
  const json = await readStoredJson(path);
  return { ...withContext(placeOf(path), () => shardIn(json)), path, wording: wordingIn(json) };
}
