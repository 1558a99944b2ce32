type Column = Int8Array | Uint8Array | Int32Array | Float64Array;

/** The column itself, or a longer copy that has room for `length` entries. */
export function withRoom<T extends Column>(column: T, length: number): T {
  if (length <= column.length) return column;
  const longer = new (column.constructor as new (length: number) => T)(Math.max(64, 4 * length));
  longer.set(column);
  return longer;
}
