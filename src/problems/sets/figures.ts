import { formatExact } from '../../core/exact.ts';
import type { Figure } from '../../core/services.ts';
import { withNotes } from '../../display/figure.ts';
import { incidenceGrid } from '../../display/figures.ts';
import type { Selection } from './selection.ts';
import type { SetSystem } from './set-system.ts';
import { elementsOf, SIDES, type TripleSystem } from './triple-system.ts';

export function packingFigure({ elements, sets }: SetSystem, selection: Selection): Figure {
  const rows = sets.map(({ id, members, weight }) => ({
    name: id,
    members,
    weight: formatExact(weight),
  }));
  return withNotes(incidenceGrid(elements, rows, selection, 'The sets and their elements.'), [
    'A row is a set, and a dot an element of it.',
    selection.length > 0 && 'Framed: the packing.',
  ]);
}

export function matchingFigure(system: TripleSystem, selection: Selection): Figure {
  const elements = SIDES.flatMap((side) => system[side].map((id) => `${side}:${id}`));
  const rows = system.triples.map((triple, index) => ({
    name: `triple ${index + 1}`,
    members: elementsOf(system, triple),
  }));
  return withNotes(incidenceGrid(elements, rows, selection, 'The triples and their elements.'), [
    'A row is a triple, and a dot an element of it.',
    selection.length > 0 && 'Framed: the matching.',
  ]);
}
