import { arcsOf, type Digraph } from '../../src/core/digraph.ts';
import { at, indices } from '../../src/core/lists.ts';
import type { Route } from '../../src/problems/graph/routes.ts';
import type { Selection } from '../../src/problems/sets/selection.ts';
import type { TripleSystem } from '../../src/problems/sets/triple-system.ts';

/** Every Hamiltonian path, by a search that knows nothing of gadgets. */
export function hamiltonianPaths(graph: Digraph): Route[] {
  const successors = graph.successors.map((heads) => [...heads]);
  /** By vertex: the vertices from which the path may still enter it. */
  const waysIn = new Int32Array(successors.length);
  for (const [, to] of arcsOf(graph)) (waysIn[to] as number)++;
  const isFree = successors.map(() => true);
  const [path, found]: [number[], Route[]] = [[], []];

  function visit(vertex: number): void {
    isFree[vertex] = false;
    if (path.push(vertex) === successors.length) found.push([...path]);
    const onward = successors[vertex] as number[];
    let nowOrNever: number | undefined;
    for (const next of onward)
      if (--(waysIn[next] as number) === 0 && isFree[next]) nowOrNever = next;
    if (nowOrNever !== undefined) visit(nowOrNever);
    else for (const next of onward) if (isFree[next]) visit(next);
    for (const next of onward) (waysIn[next] as number)++;
    path.pop();
    isFree[vertex] = true;
  }

  const source = waysIn.indexOf(0);
  for (const start of source < 0 ? indices(successors) : [source]) visit(start);
  return found;
}

/** Every matching that covers x, by a search that knows nothing of gadgets. */
export function matchingsOfX({ x, triples }: TripleSystem): Selection[] {
  const clash = (first: number, second: number): boolean =>
    at(triples, first).some((element, side) => element === at(triples, second)[side]);
  let matchings: Selection[] = [[]];
  for (const element of indices(x)) {
    const choices = indices(triples).filter((triple) => at(triples, triple)[0] === element);
    matchings = matchings.flatMap((chosen) =>
      choices
        .filter((choice) => !chosen.some((triple) => clash(triple, choice)))
        .map((choice) => [...chosen, choice]),
    );
  }
  return matchings;
}
