import type { Scope } from '../core/domain.ts';
import { ALL_ENGINES, type ClaimOutline, type ClaimResult, type Engine } from './results.ts';
import { addRounds, NOTHING_TRIED, type SearchRecord, totalOf } from './tally.ts';
import { searchResult, statementResult, statusOf } from './verdicts.ts';

export type StoreEntry = readonly [statementId: string, engine: Engine, record: SearchRecord];

/**
 * The place of a search among those of its claim. Saved failures come first, and then each engine in
 * turn, so that a hang on a drawn case costs no statement its listed ones.
 */
export function searchOrder(statement: number, engine: Engine): number {
  return (engine === 'corpus' ? -1 : ALL_ENGINES.indexOf(engine)) + 1 - 1 / (statement + 1);
}

/** What stands for a search that was not made, because of an earlier hang. */
export function skipped(scope: Scope, reason: string): SearchRecord {
  return { scope, rounds: [{ ...NOTHING_TRIED, crash: { unit: 0, reason } }] };
}

/** The records of one run. Threads and shards add to them, in any order. */
export class ResultStore {
  private readonly entries = new Map<string, StoreEntry>();

  add([statementId, engine, { scope, rounds }]: StoreEntry): void {
    const sum = addRounds(this.record(statementId, engine)?.rounds ?? [], rounds);
    this.entries.set(`${statementId} ${engine}`, [statementId, engine, { scope, rounds: sum }]);
  }

  all(): StoreEntry[] {
    return [...this.entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
  }

  /** The earliest search of the claim that met a hang. */
  firstHang({
    statements,
  }: {
    readonly statements: readonly { id: string }[];
  }): { order: number; reason: string } | undefined {
    const hangs = statements.flatMap(({ id }, position) =>
      ALL_ENGINES.flatMap((engine) => {
        const { hang } = totalOf(this.record(id, engine)?.rounds ?? []);
        return hang ? [{ order: searchOrder(position, engine), reason: hang.reason }] : [];
      }),
    );
    return hangs.sort((a, b) => a.order - b.order)[0];
  }

  /**
   * A statement that no engine ran is left out. Searches after a hang count as not made, even where
   * another thread got to them, so the result is the same however the work was shared.
   */
  results(claims: readonly ClaimOutline[]): ClaimResult[] {
    return claims.map((claim) => {
      const hang = this.firstHang(claim);
      const statements = claim.statements.flatMap((statement, position) => {
        const searches = ALL_ENGINES.flatMap((engine) => {
          const record = this.record(statement.id, engine);
          if (record === undefined) return [];
          const isLate = hang !== undefined && searchOrder(position, engine) > hang.order;
          const search = searchResult(engine, isLate ? skipped(record.scope, hang.reason) : record);
          // A saved case is often none that this statement speaks of, which is not worth reporting.
          return engine === 'corpus' && search.cases === 0 && !search.incomplete ? [] : [search];
        });
        return searches.length === 0 ? [] : [statementResult(statement, searches)];
      });
      return { ...claim, status: statusOf(statements), statements };
    });
  }

  private record(statementId: string, engine: Engine): SearchRecord | undefined {
    return this.entries.get(`${statementId} ${engine}`)?.[2];
  }
}
