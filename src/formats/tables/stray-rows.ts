const STARTS_AS_NUMBER = /^-?\d/;

/** Watches the edges of a table for rows that may be none: a remark without its #, or a closing 0 0. */
export class StrayRows {
  private rows = 0;
  private numberedRows = 0;
  private lineOfWords?: number;
  private hasZero = false;
  /** The line of a loop at a vertex 0 that no row above has. */
  private lineOfZeros?: number;

  see(source: string, target: string, line: number): void {
    const numbers = Number(STARTS_AS_NUMBER.test(source)) + Number(STARTS_AS_NUMBER.test(target));
    if (numbers === 2) this.numberedRows++;
    if (numbers === 0 && this.rows > 0) this.lineOfWords ??= line;
    if (source === '0' && target === '0' && !this.hasZero) this.lineOfZeros = line;
    this.hasZero ||= source === '0' || target === '0';
    this.rows++;
  }

  note(lastLine: number, notes: string[]): void {
    if (this.lineOfWords !== undefined && 2 * this.numberedRows > this.rows) {
      notes.push(
        `line ${this.lineOfWords} is read as an edge, although it has words where most rows have numbers; start it with "# " if it is a comment`,
      );
    }
    if (this.rows > 1 && this.lineOfZeros === lastLine) {
      notes.push(
        `line ${lastLine} adds the vertex "0"; remove it if it only marks the end of the list`,
      );
    }
  }
}
