import fc from 'fast-check';
import { type Exact, max, min } from '../../src/core/exact.ts';
import type { Posed } from '../../src/core/problem.ts';
import { instanceFromJson } from '../built-in.ts';

const id = fc.oneof(
  fc.constantFrom(
    '__proto__',
    '007',
    'nancy',
    '&amp;',
    ' a',
    '\r',
    'a b',
    '<b>',
    '=1+1',
    'end',
    '"',
    '\\',
    '\n',
    '',
  ),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const probability = fc
  .tuple(fc.bigInt(0n, 10n ** 25n), fc.bigInt(1n, 10n ** 25n))
  .map(([part, rest]) => `${part}/${part + rest}`);

function instancesOn(ids: string[]): fc.Arbitrary<object> {
  const pairs = fc.subarray(ids.flatMap((a) => ids.filter((b) => b !== a).map((b) => [a, b])));
  const windowed = { window: fc.constantFrom(1, 2, 'K'), reset: fc.boolean() };
  return fc
    .record({ pairs, p: probability, q: probability, ...windowed })
    .chain(({ pairs, p, q, window, reset }) => {
      const ads = ids.map((id) => ({ id, quality: p, value: q }));
      const pad = { id: 'neutral', neutral: true };
      const common = { slots: 2, window, reset, ads: [...ads, pad], gammaDefault: p };
      return fc.constantFrom<object>(
        { problem: 'longest-path', vertices: ids, arcs: pairs },
        { problem: 'atsp12', vertices: ids, arcs: pairs },
        {
          problem: 'fne-aa',
          ...common,
          prominence: [1, p],
          gamma: pairs.map((pair) => [...pair, q]),
        },
        {
          problem: 'set-packing',
          elements: ids,
          sets: pairs.map((members, id) => ({ id, members, weight: q })),
        },
        { problem: '3dm', x: ids, y: ids, z: ['z'], triples: pairs.map((pair) => [...pair, 'z']) },
        { problem: 'fne-sa', ...common, gamma: ids.map((ad, row) => [1 + (row % 2), ad, q]) },
        {
          problem: 'cascade',
          slots: 2,
          prominence: [1, q],
          ads: ads.map((ad) => ({ ...ad, continuation: p })),
        },
      );
    });
}

export const posed: fc.Arbitrary<Posed> = fc
  .uniqueArray(id, { minLength: 2, maxLength: 4 })
  .chain(instancesOn)
  .map(instanceFromJson);

/** Those whose MILP has a variable. */
export const withChoices = posed.filter(
  ({ instance }) => (instance.sets ?? instance.triples)?.length !== 0,
);

/** Up to 70 vertices, past the size at which nauty's formats change their header. */
export const graph: fc.Arbitrary<Posed> = fc
  .oneof(
    fc.uniqueArray(
      id.filter((text) => !/[\p{Cc}\p{Cn}](?<![\n\r])/u.test(text)),
      { minLength: 2, maxLength: 8 },
    ),
    fc.tuple(fc.nat(1), fc.integer({ min: 2, max: 70 })).chain(([first, length]) =>
      fc.shuffledSubarray(
        Array.from({ length }, (_, place) => String(first + place)),
        { minLength: length },
      ),
    ),
  )
  .chain((vertices) => {
    const vertex = fc.constantFrom(...vertices);
    return fc.tuple(fc.array(fc.tuple(vertex, vertex)), fc.boolean()).map(([arcs, both]) => ({
      problem: 'longest-path',
      vertices,
      arcs: both
        ? arcs.flatMap(([from, to]) => [
            [from, to],
            [to, from],
          ])
        : arcs,
    }));
  })
  .map(instanceFromJson);

const debris = fc.oneof(
  fc
    .constantFrom(
      '',
      '-1',
      '\n',
      ' ',
      '0',
      '99999999999',
      'EOF',
      'null',
      '"',
      '[',
      '{}',
      ',',
      '<',
      '~',
      '1e9999',
    )
    .map((text) => Buffer.from(text)),
  fc.uint8Array({ maxLength: 3 }),
);

export function damaged(samples: string[]): fc.Arbitrary<Buffer> {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), debris), { minLength: 1, maxLength: 3 });
  return fc.tuple(fc.constantFrom(...samples), edits).map(([sample, edits]) =>
    edits.reduce((bytes, [place, removed, added]) => {
      const start = place % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, start), added, bytes.subarray(start + removed)]);
    }, Buffer.from(sample)),
  );
}

/** By trying every solution. */
export function optimumOf({ problem, instance }: Posed): Exact {
  const values = Array.from(problem.solutions(instance), (each) => problem.value(instance, each));
  return values.reduce(problem.goal === 'maximise' ? max : min);
}
