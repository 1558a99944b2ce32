import { type Digraph, digraphSize } from '../../core/digraph.ts';
import { ONE, ZERO } from '../../core/exact.ts';
import type { Formulation, Milp } from '../../core/formulation.ts';
import { ModelBuilder, minus, plus } from '../../core/linear-model.ts';
import { at, indices } from '../../core/lists.ts';
import { Network, takenOf } from './flow-network.ts';
import type { Route } from './routes.ts';

function pathMilp(graph: Digraph): Milp<Route> {
  const model = new ModelBuilder('maximise');
  const network = new Network(model, graph);
  const { hub, into, outOf } = network;
  for (const vertex of indices(graph.vertices)) {
    network.addLeg(hub, vertex, ZERO);
    const visited = minus([model.continuous(['v', vertex + 1])]);
    model.require([...plus(takenOf(at(into, vertex))), ...visited], '=', ZERO);
    model.require([...plus(takenOf(at(outOf, vertex))), ...visited], '≤', ZERO);
    model.require([...network.absorbed(vertex), ...visited], '=', ZERO);
    for (const legs of network.twoCycles(vertex)) {
      model.require([...plus(takenOf(legs)), ...visited], '≤', ZERO);
    }
  }
  model.require(plus(takenOf(at(outOf, hub))), '=', ONE);
  return {
    model,
    valueStep: ONE,
    solutionAt: (isSet) => network.walk([network.afterHub(isSet)[0] ?? 0], isSet),
  };
}

function tourMilp(graph: Digraph): Milp<Route> {
  const model = new ModelBuilder('minimise');
  const network = new Network(model, graph);
  const { hub, into, outOf } = network;
  const vertices = indices(graph.vertices);
  for (const vertex of vertices) {
    network.addLeg(vertex, hub, ONE);
    network.addLeg(hub, vertex, ONE);
    model.require(plus(takenOf(at(into, vertex))), '=', ONE);
    model.require(plus(takenOf(at(outOf, vertex))), '=', ONE);
    // The first vertex is the root.
    if (vertex > 0) model.require(network.absorbed(vertex), '=', ONE);
    for (const legs of network.twoCycles(vertex)) {
      const isSubtour = vertices.length > 2 && vertex < legs[0].to;
      if (isSubtour) model.require(plus(takenOf(legs)), '≤', ONE);
    }
  }
  model.require(network.absorbed(hub), '=', ZERO);
  return {
    model,
    valueStep: ONE,
    solutionAt: (isSet) => network.walk([...network.afterHub(isSet), ...vertices], isSet),
  };
}

function legendOf({ vertices }: Digraph): Formulation['legend'] {
  const meaning = `x_U_V = 1 goes from vertex U to V, and ${vertices.length + 1} stands before and between paths`;
  return () => ({ meaning, noun: 'vertex', ids: vertices });
}

export function pathFormulation(graph: Digraph): Formulation<Route> {
  const { vertices, arcs } = digraphSize(graph);
  return {
    maxVariables: 2 * arcs + 3 * vertices,
    legend: legendOf(graph),
    build: () => pathMilp(graph),
  };
}

export function tourFormulation(graph: Digraph): Formulation<Route> {
  const { vertices, arcs } = digraphSize(graph);
  return {
    maxVariables: 2 * arcs + 4 * vertices,
    legend: legendOf(graph),
    build: () => tourMilp(graph),
  };
}
