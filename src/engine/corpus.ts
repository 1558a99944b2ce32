import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Claim, Effort, Statement } from '../core/claim.ts';
import type { CasePart } from '../core/domain.ts';
import { InputError, messageOf, withContext } from '../core/errors.ts';
import { checkVersion } from '../core/fields.ts';
import { isObject } from '../core/json.ts';
import { at } from '../core/lists.ts';
import { lookUp } from '../core/lookup.ts';
import { decode } from '../formats/decode.ts';
import { codeOf, readBytes, writeWhole } from '../formats/files.ts';
import { skipped } from './result-store.ts';
import { type ClaimResult, differsFromRecord } from './results.ts';
import { ownerTest } from './slices.ts';
import type { Tally } from './tally.ts';
import { Trial } from './trial.ts';
import { watched } from './watchdog.ts';
import type { Work } from './workers.ts';

const CORPUS_VERSION = 1;

/** One file of a corpus: a case on which a statement once failed. */
interface CorpusFile {
  readonly version: number;
  readonly claim: string;
  readonly statement: string;
  readonly case: unknown;
  /** It was among the large cases, so it is replayed without looking for an optimum. */
  readonly large?: true | undefined;
}

interface SavedFailure extends CorpusFile {
  readonly path: string;
}

interface SavedCase {
  readonly path: string;
  readonly testCase: unknown;
  readonly effort: Effort;
}

function failureIn(text: string): CorpusFile {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new InputError('it is cut off or is no JSON; mend it, or move it out of the corpus');
  }
  const { version, claim, statement } = isObject(json) ? json : ({} as Record<string, unknown>);
  if (typeof version === 'number') checkVersion(version, CORPUS_VERSION);
  const isWhole =
    typeof claim === 'string' && typeof statement === 'string' && 'case' in Object(json);
  if (version === CORPUS_VERSION && isWhole) return json as CorpusFile;
  throw new InputError(
    'a saved failure has version, claim, statement and case; move this file out of the corpus',
  );
}

async function namesIn(folder: string): Promise<string[]> {
  try {
    return (await readdir(folder)).filter((name) => /^[^.].*\.json$/.test(name)).sort();
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    throw new InputError(
      `${folder}: it cannot be read as a folder (${codeOf(error)}); choose another corpus`,
    );
  }
}

async function readCorpus(folder: string): Promise<SavedFailure[]> {
  const failures: SavedFailure[] = [];
  for (const name of await namesIn(folder)) {
    const path = join(folder, name);
    const bytes = await readBytes(path);
    failures.push({ ...withContext(path, () => failureIn(decode(bytes).text)), path });
  }
  return failures;
}

/** A failure is replayed on every statement over the same cases: on all those of a reduction. */
function savedCases(
  statement: Statement,
  claim: Claim,
  failures: readonly SavedFailure[],
): SavedCase[] {
  const { domain } = statement;
  const sharing = claim.statements.filter((each) => each.domain === domain).map(({ id }) => id);
  const isShared = sharing.length > 1 && sharing.length === claim.statements.length;
  return failures
    .filter((failure) => failure.claim === claim.id)
    .filter((failure) => domain.restore && (isShared || sharing.includes(failure.statement)))
    .filter((failure) => !failure.large || statement.takesLargeCases)
    .map((failure): SavedCase => {
      try {
        return {
          path: failure.path,
          testCase: domain.restore?.(failure.case),
          effort: failure.large ? 'none' : 'full',
        };
      } catch (error) {
        throw new InputError(`${failure.path}: case: ${messageOf(error)}`);
      }
    });
}

/** Gives the path of the new file; nothing when the corpus has that case already. */
async function saveFailure(
  folder: string,
  claim: Claim,
  statement: Statement,
  json: unknown,
  isLarge: boolean,
): Promise<string | undefined> {
  // What could not be read again is not written, or it would stop every later run.
  statement.domain.restore?.(json);
  const first = claim.statements.find(({ domain }) => domain === statement.domain);
  const digest = createHash('sha256')
    .update(JSON.stringify([first?.id, json]))
    .digest('hex');
  const stem = claim.id.replace(/[^\w-]+/g, '_').slice(0, 80);
  const path = join(folder, `${stem}-${digest.slice(0, 12)}.json`);
  if (existsSync(path)) return undefined;

  const failure: CorpusFile = {
    version: CORPUS_VERSION,
    claim: claim.id,
    statement: statement.id,
    case: json,
    large: isLarge || undefined,
  };
  await mkdir(folder, { recursive: true });
  await writeWhole(path, `${JSON.stringify(failure)}\n`);
  return path;
}

function replayed(statement: Statement, saved: readonly SavedCase[]): Tally {
  const { domain } = statement;
  const fileOf = (testCase: unknown): CasePart[] =>
    saved
      .filter((each) => each.testCase === testCase)
      .map(({ path }) => ({ name: 'savedAs', text: path, json: path }));
  const parts = (testCase: unknown): CasePart[] => [...domain.parts(testCase), ...fileOf(testCase)];
  const trial = new Trial({ ...statement, domain: { ...domain, parts } });
  return trial.tally(0, () =>
    saved.some(({ testCase, effort }) => trial.refutedBy(testCase, effort)),
  );
}

/** Tries each statement on the failures that earlier runs have saved. */
export async function replayCorpus(
  folder: string,
  claims: readonly Claim[],
  seconds: number,
  { shard, store }: Work,
): Promise<void> {
  const failures = await readCorpus(folder);
  const scope = { text: 'saved failures' };
  for (const claim of claims) {
    for (const statement of claim.statements) {
      const saved = savedCases(statement, claim, failures);
      if (saved.length === 0 || !ownerTest(shard, statement.id)(0)) continue;
      await claim.load?.();
      const hang = store.firstHang(claim);
      const record = hang
        ? skipped(scope, hang.reason)
        : { scope, rounds: [replayed(watched(statement, seconds), saved)] };
      store.add([statement.id, 'corpus', record]);
    }
  }
}

/** Saves the case behind each unexpected refutation and each hang. */
export async function saveFailures(
  folder: string,
  claims: readonly Claim[],
  results: readonly ClaimResult[],
  onNote: (text: string) => void,
): Promise<void> {
  for (const [position, claim] of claims.entries()) {
    for (const { id, searches, counterexample } of at(results, position).statements.filter(
      differsFromRecord,
    )) {
      if (searches.some(({ engine, verdict }) => engine === 'corpus' && verdict === 'refuted'))
        continue;
      const statement = lookUp('statement', claim.statements, id);
      const failed = searches.find((search) =>
        counterexample ? search.counterexample : search.hungOn,
      );
      const part = counterexample?.parts[0] ?? failed?.hungOn;
      if (part === undefined || statement.domain.restore === undefined) continue;
      try {
        const path = await saveFailure(
          folder,
          claim,
          statement,
          part.json,
          failed?.engine === 'large',
        );
        if (path !== undefined) onNote(`saved the failure of ${id} as ${path}`);
      } catch (error) {
        onNote(`the failure of ${id} was not saved: ${messageOf(error)}`);
      }
    }
  }
}
