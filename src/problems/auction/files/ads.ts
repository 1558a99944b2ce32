import { InputError, quote } from '../../../core/errors.ts';
import { type Exact, ONE, ZERO } from '../../../core/exact.ts';
import { LIMITS } from '../../../core/limits.ts';
import { checkDecodedIds, type Decoded } from '../../../formats/decode.ts';
import { lineError, noteOpenEnd } from '../../../formats/lines.ts';
import { Numerals } from '../../../formats/numerals.ts';
import {
  checkSurplus,
  columnName,
  findHeader,
  forEachRow,
  noteTitle,
  type Row,
} from '../../../formats/tables/delimited.ts';
import type { Ad } from '../model.ts';

const COLUMNS = ['id', 'quality', 'value'] as const;
const REMEDY = `start the table with the header "${COLUMNS.join()}"`;

type Column = (typeof COLUMNS)[number];

class AdTable {
  readonly ads: Ad[] = [];
  readonly numerals = new Numerals();
  private readonly names: readonly string[];
  private readonly lineOf = new Map<string, number>();

  constructor(
    private readonly header: Row,
    notes: string[],
  ) {
    this.names = header.cells.map(columnName);
    const others = header.cells.filter(
      (cell) => !COLUMNS.some((name) => name === columnName(cell)),
    );
    if (others.length === 0) return;
    const shown = others.slice(0, 5).map(quote).join(', ');
    notes.push(`only ${COLUMNS.join(', ')} are read, and not ${shown}`);
  }

  add(row: Row): void {
    checkSurplus(row, this.header);
    const id = this.cell(row, 'id');
    const earlier = this.lineOf.get(id);
    if (earlier !== undefined) {
      throw lineError(row.line, `${quote(id)} is on line ${earlier} too; list each ad once`);
    }
    if (this.lineOf.set(id, row.line).size > LIMITS.items) {
      throw lineError(row.line, `there are over ${LIMITS.items} ads; use a smaller table`);
    }
    this.ads.push({ id, quality: this.number(row, 'quality'), value: this.number(row, 'value') });
  }

  private cell({ cells, line }: Row, column: Column): string {
    const text = cells[this.names.indexOf(column)];
    if (text) return text;
    throw lineError(line, `the ${column} is empty; fill it in, or get the whole file if it is cut`);
  }

  private number(row: Row, column: Column): Exact {
    if (!this.names.includes(column)) return ONE;
    const text = this.cell(row, column);
    const number = this.numerals.exact({ text, line: row.line });
    const isQuality = column === 'quality';
    if (number.gte(ZERO) && (!isQuality || number.lte(ONE))) return number;
    const wanted = isQuality ? 'a number from 0 to 1' : '0 or more';
    throw lineError(row.line, `the ${column} ${quote(text)} is out of range; use ${wanted}`);
  }
}

/** The ads of a CSV table with the column id, and perhaps quality and value. */
export function readAds(decoded: Decoded, notes: string[]): Ad[] {
  const { text } = decoded;
  const start = findHeader(text, (names) => names.includes('id'));
  if (start === undefined) throw new InputError(`it has no column "id"; ${REMEDY}`);
  noteTitle(text, start.line.line, notes);
  let table: AdTable | undefined;
  let lastLine = 0;
  forEachRow(text, start, (row) => {
    if (table === undefined) table = new AdTable(row, notes);
    else table.add(row);
    lastLine = row.line;
  });
  if (!table?.ads.length) throw new InputError('it lists no ad; add a row for each');
  table.numerals.checkMarks();
  checkDecodedIds(
    decoded,
    table.ads.map(({ id }) => id),
  );
  noteOpenEnd(text, lastLine, notes);
  return table.ads;
}
