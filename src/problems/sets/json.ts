import { InputError } from '../../core/errors.ts';
import { formatExact, ONE } from '../../core/exact.ts';
import { exactField, idField, itemsField, objectField, rowField } from '../../core/fields.ts';
import type { JsonObject } from '../../core/json.ts';
import { at } from '../../core/lists.ts';
import { showId, type Written } from '../../core/notation.ts';
import { type IdLookup, lookupAmong } from '../../formats/json/ids.ts';
import { describeIds, indexListNotation } from '../parts/index-lists.ts';
import type { Selection } from './selection.ts';
import { type SetSystem, setIds, type WeightedSet } from './set-system.ts';
import { SIDES, type Triple, type TripleSystem, tripleIds } from './triple-system.ts';

function packingFromJson(fields: JsonObject): SetSystem {
  const elements = itemsField(fields.elements, 'elements', 'ids', idField);
  const elementOf = lookupAmong(elements, 'element', 'elements');
  const sets = itemsField(fields.sets, 'sets', 'sets', (item, field): WeightedSet => {
    const { id, members, weight } = objectField(item, field, ['id', 'members', 'weight']);
    return {
      id: idField(id, `${field}.id`),
      members: itemsField(members, `${field}.members`, 'ids', elementOf),
      weight: exactField(weight, `${field}.weight`, ONE),
    };
  });
  return { elements, sets };
}

function tripleReader(
  sides: Omit<TripleSystem, 'triples'>,
): (item: unknown, field: string) => Triple {
  const xOf = lookupAmong(sides.x, 'element', 'x');
  const yOf = lookupAmong(sides.y, 'element', 'y');
  const zOf = lookupAmong(sides.z, 'element', 'z');
  return (item, field) => {
    const [x, y, z] = rowField(item, field, SIDES);
    return [xOf(x, field), yOf(y, field), zOf(z, field)];
  };
}

function matchingFromJson(fields: JsonObject): TripleSystem {
  const side = (name: string): string[] => itemsField(fields[name], name, 'ids', idField);
  const sides = { x: side('x'), y: side('y'), z: side('z') };
  const triples = itemsField(fields.triples, 'triples', '[x, y, z] rows', tripleReader(sides));
  return { ...sides, triples };
}

/** Turns an [x, y, z] row of a solution into the index of that triple. */
function tripleLookup(system: TripleSystem): IdLookup {
  const read = tripleReader(system);
  const indexOf = new Map(system.triples.map((triple, index) => [triple.join(), index]));
  return (item, field) => {
    const index = indexOf.get(read(item, field).join());
    if (index !== undefined) return index;
    throw new InputError(`${field}: no such triple; use one from the instance's triples`);
  };
}

function describeTriples(system: TripleSystem): string {
  const sides = SIDES.map((side) => `${side} = ${describeIds(system[side])}`);
  const triples = system.triples.map((triple) => describeIds(tripleIds(system, triple)));
  return `${sides.join(', ')}; triples ${triples.join(', ') || 'none'}`;
}

function describeSets({ elements, sets }: SetSystem): string {
  const listed = sets.map(({ id, members, weight }) => {
    const ids = members.map((member) => at(elements, member));
    return `${showId(id)} = ${describeIds(ids)} of weight ${formatExact(weight)}`;
  });
  return `sets ${listed.join(', ') || 'none'}`;
}

function triplesToJson(system: TripleSystem): JsonObject {
  const { x, y, z, triples } = system;
  return { x, y, z, triples: triples.map((triple) => tripleIds(system, triple)) };
}

function setsToJson({ elements, sets }: SetSystem): JsonObject {
  return {
    elements,
    sets: sets.map(({ id, members, weight }) => ({
      id,
      members: members.map((member) => at(elements, member)),
      weight: formatExact(weight),
    })),
  };
}

function namedTriples(system: TripleSystem): string[][] {
  return system.triples.map((triple) => tripleIds(system, triple));
}

/** A triple's id is the JSON of its elements. */
export function triplesIds(system: TripleSystem): string[] {
  return namedTriples(system).map((ids) => JSON.stringify(ids));
}

export const packingNotation: Written<SetSystem, Selection> = {
  id: 'set-packing',
  layout: { fields: ['elements', 'sets'], read: packingFromJson, write: setsToJson },
  describe: describeSets,
  ...indexListNotation<SetSystem, Selection>({
    ids: setIds,
    lookup: (system) => lookupAmong(setIds(system), 'set', 'sets'),
  }),
};

export const matchingNotation: Written<TripleSystem, Selection> = {
  id: '3dm',
  layout: { fields: [...SIDES, 'triples'], read: matchingFromJson, write: triplesToJson },
  describe: describeTriples,
  ...indexListNotation<TripleSystem, Selection>({
    ids: triplesIds,
    names: namedTriples,
    lookup: tripleLookup,
  }),
};
