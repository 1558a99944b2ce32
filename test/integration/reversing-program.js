// Reverses every arc, which keeps longest paths. Its argument names a way to misbehave.
import { createInterface } from 'node:readline';

const [, , fault] = process.argv;

/** An answer that fills a small heap. */
const padding = () =>
  fault === 'bulky' ? Array.from({ length: 1_000_000 }, (_, index) => `pad-${index}`) : [];

const ops = {
  describe: () => ({
    protocol: fault === 'newer' ? 2 : 1,
    id: 'reverse',
    source: 'longest-path',
    target: fault === 'misspelt' ? 'longest-pth' : 'longest-path',
    guarantee: { kind: 'affine', offset: 'zero' },
    maps: ['forward', 'back'],
    growth: { vertices: 'n' },
    ...(fault?.endsWith('lists') && { lists: true }),
  }),
  amount: ({ name, source }) => (name === 'n' ? source.vertices.length : '0'),
  instance: ({ source }) => ({
    vertices: [...source.vertices, ...padding()],
    arcs: source.arcs.map(([from, to]) => [to, from]),
  }),
  forward: ({ solution }) => solution.toReversed(),
  back: ({ solution }) => solution.toReversed(),
};

/** What is printed in the place of the answer. */
const faults = {
  crash() {
    throw new RangeError('no such vertex');
  },
  hang() {
    for (;;);
  },
  chatter: () => 'debug: here',
  stale: (id) => JSON.stringify({ id: id - 1, result: [] }),
  error: (id) => JSON.stringify({ id, error: 'cannot' }),
  infeasible: (id) => JSON.stringify({ id, result: ['nowhere'] }),
  huge: (id) => `{"id": ${id}, "result": 12345678901234567890}`,
  poor: (id, { solution }) => JSON.stringify({ id, result: solution.slice(0, 1) }),
};

function resultOf(op, { solutions, ...fields }) {
  if (solutions === undefined) return ops[op](fields);
  return solutions
    .slice(fault === 'short-lists' ? 1 : 0)
    .map((solution) => ops[op]({ ...fields, solution }));
}

// Taking each chunk for one line works only while requests come one at a time.
const lines = fault === 'chunks' ? process.stdin : createInterface({ input: process.stdin });

for await (const line of lines) {
  const { id, op, ...fields } = JSON.parse(line);
  const misbehaves = fault in faults && op === 'back' && fields.solution.length === 2;
  const answer = misbehaves
    ? faults[fault](id, fields)
    : JSON.stringify({ id, result: resultOf(op, fields) });
  process.stdout.write(`${answer}\r\n`);
}
