import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/core/errors.ts';
import { convertInstance } from '../../src/formats/convert.ts';
import { formulas } from '../../src/problems/sat/formulas.ts';
import { sat } from '../../src/problems/sat/sat.ts';
import { solutionFromBytes } from '../built-in.ts';
import { damaged } from './arbitraries.ts';
import { attempt, read, refusal, refusalOf } from './helpers.ts';

const PLAIN = 'c Grötschel\np cnf 12 2\n1 -2 0\n2 -12 0\n';
const FORMULA = {
  variables: 12,
  clauses: [
    [1, -2],
    [2, -12],
  ],
};

describe('DIMACS CNF', () => {
  test.each([
    ['as it is', PLAIN],
    ['gzipped', gzipSync(PLAIN)],
    ['in UTF-16 with CRLF', Buffer.from(`\uFEFF${PLAIN.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ["with SATLIB's spaces and ending", 'c\np cnf 12  2 \n 1 -2 0\n2 -12 0\n%\n0\n\n'],
    ['with clauses over several lines', 'p cnf 12 2\n1\n-2\n0 2\n-12\n 0'],
    ['with comments anywhere', 'p cnf 12 2 c two\n1\nc 5 0\n-2 0 c 7 0\n2\t-12 0\n%\nc end\n'],
  ])('is read %s', (_how, content) => {
    expect(read(content)).toEqual({ problem: sat, instance: FORMULA, format: 'cnf', notes: [] });
  });

  test.each([
    ['p cnf 0 0\n', []],
    ['p cnf 3 0\n%\n0\n', []],
    ['p cnf 3 3\n0\n1 0 0\n%\n0\n', [[], [1], []]],
    [
      'p cnf 3 2\n1 1 -1 0\n1 1 -1 0\n',
      [
        [1, 1, -1],
        [1, 1, -1],
      ],
    ],
  ])('%j keeps its clauses as they are listed', (content, clauses) => {
    expect(read(content).instance.clauses).toEqual(clauses);
  });

  test.each([
    ['p cnf 12 2\n1 -2 0\n2 -12\n', /line 3: the last clause has no closing 0/],
    [`Two clauses\n${PLAIN}`, /skipped "Two clauses" on line 1/],
  ])('%j is read with a note', (content, note) => {
    expect(read(content)).toMatchObject({
      instance: FORMULA,
      notes: [expect.stringMatching(note)],
    });
  });

  test.each([
    ['p cnf 3 2\n1 0\n', /line 1: .* promises 2 clauses but the file lists 1; it may be cut off/],
    ['p cnf 3 1\n1 0\n0\n', /line 1: .* promises 1 clauses but the file lists 2/],
    ['p cnf 12 2\n1 0\n2 -1', /line 3: clause 2 of 2 has no closing 0/],
    ['p cnf 3 2\n1 2\n3 1\n', /line 3: clause 1 of 2 has no closing 0/],
    ['p cnf 3 1\n1 -', /line 2: "-" is no literal; the file may be cut off/],
    ['p cnf 3 1\n1 -4 0\n', /line 2: "-4" is no literal, as the header declares 3/],
    ['p cnf 3 1\n1 -0\n', /line 2: "-0" is no literal/],
    ['p cnf 3 1\n1.5 0\n', /line 2: "1.5" is no literal/],
    ['p cnf 3\n', /line 1: "p cnf 3" is no DIMACS CNF header/],
    ['1 0\np cnf 3 1\n2 0\n', /line 1: "1 0" is no DIMACS CNF header/],
    ['p cnf 9999999999 1\n', /over the limit/],
    ['p cnf 3 1\n1 0\np cnf 3 1\n2 0\n', /line 3: a second header/],
    ['p cnf 3 1\n1 0\n%\n2 0\n', /line 4: "2 0" follows the "%"/],
    ['p wcnf 3 1 9\n2 1 0\n', /weighted MaxSAT/],
    ['p cnf 3 1\ne 1 2 0\n1 0\n', /line 2: .* quantified/],
    ['p cnf 3 1\nx1 2 0\n', /line 2: .* XOR/],
  ])('%j is refused', (content, cause) => {
    expect(refusal(content)).toMatch(cause);
  });

  test('a file that is named .cnf is never taken for an edge list', () => {
    expect(refusal('1 2 0\n2 3 0\n', {}, { extension: 'cnf' })).toMatch(/no DIMACS CNF header/);
  });

  test('--format takes cnf and dimacs, and the flags for graphs are refused', () => {
    for (const format of ['cnf', 'dimacs'])
      expect(read(PLAIN, { format }).instance).toEqual(FORMULA);
    expect(refusal(PLAIN, { undirected: true })).toMatch(/--undirected .* this is a formula/);
  });

  test('no cut changes the formula in silence', () => {
    const whole = `${PLAIN}%\n0\n`;
    const cuts = Array.from(whole, (_, end) =>
      attempt(() => read(whole.slice(0, end), { format: 'cnf' })),
    );
    const accepted = cuts.filter((outcome) => !(outcome instanceof InputError));
    expect(accepted.map(({ instance }) => instance)).toEqual(Array(5).fill(FORMULA));
  });

  test('a damaged file gives a valid instance or an input error', () => {
    const property = fc.property(damaged([PLAIN]), (bytes) => {
      const file = attempt(() => read(bytes));
      return file instanceof InputError || file.problem.invalidity(file.instance) === undefined;
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test.each(['cnf', 'json'])('a formula survives the way through %s', (format) => {
    const property = fc.property(formulas().random, (instance) => {
      const { content, notes } = convertInstance({ problem: sat, instance }, format);
      expect([read(content).instance, notes]).toEqual([instance, []]);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});

test.each([
  [{ variables: 2, clauses: [[1], [2, -3]] }, /clauses\[1\]\[1\]: -3 is no literal/],
  [{ variables: 2, clauses: [[1, 0]] }, /clauses\[0\]\[1\]: 0 is no literal/],
  [{ variables: 2, clauses: [1] }, /clauses\[0\]: found the number 1; give a list of literals/],
  [{ variables: -1, clauses: [] }, /variables: it is -1/],
])('the JSON formula %j is refused', (fields, cause) => {
  expect(refusal(JSON.stringify({ problem: 'sat', ...fields }))).toMatch(cause);
});

describe('an assignment', () => {
  const assignment = (text) => solutionFromBytes(Buffer.from(text), read(PLAIN));

  test.each([
    'c solver 1.0\ns SATISFIABLE\nv 1 -2\nc half way\nv -3 12\nv 0\nc exit 10\n',
    'SAT\n1 -2 -3 12 0\n',
    'v 1 12 0',
    '\u001b[32mc solver\u001b[0m\nv 1 12 0\n',
    '[1, -2, 12, 1]',
    '{"solution": ["1", "-2", "12"], "value": "0"}',
  ])('is read from %j', (text) => {
    expect(assignment(text)).toEqual([0, 11]);
  });

  test.each([
    ['c\ns UNSATISFIABLE\n', /line 2: the solver answers "UNSATISFIABLE"/],
    ['UNSAT\n', /no model/],
    ['INDET\n', /more time/],
    ['s SATISFIABLE\n', /lists no values/],
    ['s SATISFIABLE\nv 1 -2 1', /no closing 0/],
    ['v 1 0\nv 2 0\n', /line 2: "2" follows the 0/],
    ['v 1 -1 0\n', /line 1: both 1 and -1/],
    ['v 13 0\n', /13 is no literal of the formula, which has 12/],
    ['[1, 0]', /solution\[1\]: 0 is no literal/],
    ['[true]', /solution\[0\]: found true; give a literal/],
    ['TOUR_SECTION\n', /line 1: "TOUR_SECTION" is no literal; give a JSON list/],
  ])('%j is refused', (text, cause) => {
    expect(refusalOf(() => assignment(text))).toMatch(cause);
  });
});
