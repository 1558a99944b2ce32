import { InputError, quote, withContext } from '../core/errors.ts';
import { type Exact, parseExact } from '../core/exact.ts';
import type { Passage } from './lines.ts';

/** A value as typed, with its line or, in JSON, its field. */
export type Cell = Passage | { readonly text: string; readonly field: string };

function placeOfCell(cell: Cell): string {
  return 'line' in cell ? `line ${cell.line}` : cell.field;
}

export function cellError(cell: Cell, fault: string): InputError {
  return new InputError(`${placeOfCell(cell)}: ${fault}`);
}

const DECIMAL_COMMA = /^[+-]?\d*,\d+(e[+-]?\d+)?$/i;
const MAY_BE_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
/** Surely a number within the limits, so that it need not be parsed to be checked. */
const SHORT_DECIMAL = /^[+-]?(\d{1,30}(\.\d{0,30})?|\.\d{1,30})(e[+-]?\d\d?)?$/i;
const MAX_REMEMBERED = 100_000;

export function looksNumeric(text: string): boolean {
  return SHORT_DECIMAL.test(text) || DECIMAL_COMMA.test(text) || /^\d+\/\d+$/.test(text);
}

/** The numbers of one file, which may have decimal points or decimal commas, but not both. */
export class Numerals {
  private point?: Cell;
  private comma?: Cell;
  private commaIsDecimal = false;
  /** Parsing is slow beside a look-up, and numbers repeat. */
  private readonly parsed = new Map<string, Exact>();

  exact(cell: Cell): Exact {
    const known = this.parsed.get(cell.text);
    if (known !== undefined) return known;
    const value = withContext(placeOfCell(cell), () => parseExact(this.withPoint(cell)));
    if (this.parsed.size < MAX_REMEMBERED) this.parsed.set(cell.text, value);
    return value;
  }

  /** The nearest float. It also serves to refuse a non-number whose value is not needed. */
  float(cell: Cell): number {
    const text = this.withPoint(cell);
    if (SHORT_DECIMAL.test(text)) return Number(text);
    const value = this.exact(cell);
    return text.includes('/') ? value.valueOf() : Number(text);
  }

  /** Only the whole file shows what its commas mean, so nothing read counts until this passes. */
  checkMarks(): void {
    const { point, comma } = this;
    if (comma === undefined) return;
    if (point !== undefined) {
      throw cellError(
        comma,
        `${quote(comma.text)} has a comma but ${quote(point.text)} (${placeOfCell(point)}) has a point, so one may separate thousands; use one decimal mark and no separators`,
      );
    }
    if (this.commaIsDecimal) return;
    const readings = ['.', ''].map((mark) => comma.text.replace(',', mark));
    throw cellError(
      comma,
      `the comma in ${quote(comma.text)} may be a decimal mark or separate thousands; write ${readings.join(' or ')}`,
    );
  }

  private withPoint(cell: Cell): string {
    const { text } = cell;
    if (text.includes('.')) this.point ??= cell;
    if (!text.includes(',') || !DECIMAL_COMMA.test(text)) return text;
    this.comma ??= cell;
    this.commaIsDecimal ||= !MAY_BE_THOUSANDS.test(text);
    return text.replace(',', '.');
  }
}
