import type { Digraph } from '../../core/digraph.ts';
import type { Exact } from '../../core/exact.ts';

export interface GraphOptions {
  /** Keeps the arcs of this weight or less. */
  readonly threshold?: Exact;
  /** The name of the column or attribute that holds the weights. */
  readonly weight?: string;
  /** Every arc stands for an edge. */
  readonly undirected?: boolean;
  /** Which graph of the file, from 0. */
  readonly index?: number;
}

export interface GraphRequest extends GraphOptions {
  /** Present when the weights are to be kept. It says why one is not allowed. */
  readonly weightRule?: (weight: Exact) => string | undefined;
  /** Receives whatever the user should know about how the file was read. */
  readonly notes: string[];
}

/** For each vertex, the weights of the arcs that leave it. */
export type WeightTable = readonly ReadonlyMap<number, Exact>[];

export interface ReadGraph {
  readonly graph: Digraph;
  /** When they were asked for. */
  readonly weights?: WeightTable;
  /** How many graphs the file holds, in a format that allows several. */
  readonly graphs?: number;
}

export interface GraphReader {
  readonly format: string;
  readonly extensions: readonly string[];
  /** Which problem its files pose by default; see `defaultFor` of a problem. */
  readonly kind?: 'tsplib';
  /** Its weights have names, among which `weight` can choose. */
  readonly namesWeights?: boolean;
  /** What its first line looks like, so that a title above that line can be skipped. */
  readonly opening?: RegExp;
  /** A quick look for a sure sign, such as a banner. */
  recognises(text: string): boolean;
  /** A weaker sign. A damaged file should still show it, so that `read` can name the damage. */
  resembles?(text: string, hasExtension: boolean): boolean;
  read(text: string, request: GraphRequest): ReadGraph;
}
