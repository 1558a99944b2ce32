/** Input past these is refused before anything is allocated for it. */
export const LIMITS = {
  /** Of a file as it is stored, and once it is unpacked. */
  fileBytes: 256 * 1024 * 1024,
  /** Of each kind in an instance, such as the vertices of a graph. */
  items: 2_000_000,
  /** Arcs of a graph, and entries of a JSON list: the file size alone bounds memory too loosely. */
  arcs: 10_000_000,
  /** Of a MILP that is written for an outside solver. */
  variables: 2_500_000,
  digits: 1000,
  exponent: 1000,
  nesting: 32,
} as const;
