// Each doubt about a file is voiced, and the flag that the message names settles it.

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exact } from '../../src/core/exact.ts';
import { hardcheck, refusal as refusedCommand, scratchFolder } from '../helpers.ts';
import {
  ALL_SAMPLES,
  arcsIn,
  cities,
  gexf,
  graphml,
  hcp,
  matrix,
  read,
  refusal,
} from './helpers.ts';

const file = scratchFolder();
const NETWORKX = '#a.py\n# GMT Mon Jan  5 10:00:00 2026\n# \n';

async function converted(text: string, flags?: string) {
  const [input, output] = [file('graph', text), file('out.json')];
  const { err, code } = await hardcheck(
    'convert',
    input,
    '-o',
    output,
    ...(flags?.split(' ') ?? []),
  );
  expect(code, err).toBe(0);
  return { err, arcs: arcsIn(read(readFileSync(output))) };
}

test.each([
  ['u v\na b\nb c\n', '--header', 'a>b b>c'],
  ['u v\na b\nb c\n', '--no-header', 'a>b b>c u>v'],
  ['winner,loser\na,b\n', '--header', 'a>b'],
  ['node1 node2\nnode2 node3\n', '--no-header', 'node1>node2 node2>node3'],
  ['3 2\n1 2 -1\n2 3 1\n', '--header', '1>2 2>3'],
  ['3\n1 2\n2 3\n1 3\n', '--header', '1>2 1>3 2>3'],
  ['id u v\n1 5 6\n2 6 7\n3 5 7\n', '--columns _,source,target', '5>6 5>7 6>7'],
  ['V1 V2\n1 10 20\n2 20 30\n3 10 30\n', '--columns _,source,target', '10>20 10>30 20>30'],
  ['"1" 10 20\n"2" 20 30\n', '--columns _,source,target', '10>20 20>30'],
  ['1 2 3 4 5\n2 3 4 5 6\n', '--columns source,target,weight', '1>2 2>3'],
  ['1 -> 2\n2 -> 3\n', '--columns source,_,target', '1>2 2>3'],
  ['from,to,direction\na,b,reverse\n', '--columns source,target', 'a>b'],
  ['#a #b\n#b #c\n', '--no-comments', '#a>#b #b>#c'],
  ['1-2 5\n2-3 6\n', '--format edge-list', '1-2>5 2-3>6'],
  ['0 {1}\n1 {2}\n', '--format edge-list', '0>{1} 1>{2}'],
  ['3 3\n2 3\n1 3\n1 2\n', '--format metis', '1>2 1>3 2>1 2>3 3>1 3>2'],
  ['3 3\n2 3\n1 3\n1 2\n', '--format edge-list', '1>2 1>3 2>3'],
  ['0 5 0\n0 0 7\n2 0 0\n', '--format adjacency-matrix', '0>1 1>2 2>0'],
  ['0 2 0\n0 0 1\n0 0 1\n', '--format adjacency-matrix', '0>1 1>2'],
  ['0 1 2\n1 2\n2\n', '--format adjacency-list', '0>1 0>2 1>2'],
  ['0: 1 2\n1: 2 0\n2: 0 1\n', '--format adjacency-list', '0>1 0>2 1>0 1>2 2>0 2>1'],
  [`${NETWORKX}New York b\nb\n`, '--format adjacency-list', 'New>York New>b'],
  ['1 a\n2 b\n#\n1 2\n', '--format tgf', '1>2'],
  ['# a\nb 1\n# b\nc 2\n', '--format lgl', 'a>b b>a b>c c>b'],
  ['p edge 3 3\ne 1 2\n', '--ignore-counts', '1>2 2>1'],
  ['p edge 2 1\ne 1 3\n', '--ignore-counts', '1>3 3>1'],
  ['p edge 3 4\ne 1 2\ne 2 1\n', '--ignore-counts', '1>2 2>1'],
  ['p sp 3 2\na 1 2 1\n', '--ignore-counts', '1>2'],
  ['p ds 3 1\n1 2\n2 3\n', '--ignore-counts', '1>2 2>1 2>3 3>2'],
  ['3 3\n2\n1 3\n2\n', '--ignore-counts', '1>2 2>1 2>3 3>2'],
  ['# Nodes: 2 Edges: 5\n1 2\n2 3\n', '--ignore-counts', '1>2 2>3'],
  ['% bip unweighted\n% 1 1 1\n2 1\n', '--ignore-counts', 'L2>R1 R1>L2'],
  [
    '%%MatrixMarket matrix coordinate pattern general\n3 3 1\n1 2\n2 3\n',
    '--ignore-counts',
    '1>2 2>3',
  ],
  [graphml('<edge source="a" target="b"/>', 'directed" parse.edges="3'), '--ignore-counts', 'a>b'],
  [hcp('1 5\n-1\nEOF\n'), '--ignore-counts', '1>5 5>1'],
  [matrix('0 1\n2 0\nEOF\n'), '--ignore-counts', '1>2'],
  [cities('EUC_2D', ['0 0', '0 1']).replace('N: 2', 'N: 3'), '--ignore-counts', '1>2 2>1'],
])('%j is refused until %s', async (text, flags, arcs) => {
  expect(await refusedCommand('info', file('graph', text))).toContain(flags);
  expect((await converted(text, flags)).arcs).toBe(arcs);
});

test.each([
  ['winner loser\na b\n', 'a>b winner>loser', '--header', 'a>b'],
  ['3 2\n1 2\n2 3\n', '1>2 2>3 3>2', '--header', '1>2 2>3'],
  ['x y\n1 2\n2 3\n', '1>2 2>3', '--no-header', '1>2 2>3 x>y'],
  ['source target\ns source\n', 's>source', '--no-header', 's>source source>target'],
  ['1 2\n#2 3\n3 1\n', '1>2 3>1', '--no-comments', '#2>3 1>2 3>1'],
  ['#x b\nb c\nc d\n', 'b>c c>d', '--no-comments', '#x>b b>c c>d'],
  ['# of May\na #x\n#x b\na b\n', '#x>b a>#x a>b', '--comments', 'a>#x a>b'],
  ['from,to\na,b\n#x,b\n# so, "what\n', '#x>b a>b', '--comments', 'a>b'],
  ['from,to,directed\na,b,FALSE\nb,c,1\n', 'a>b b>a b>c', '--columns source,target', 'a>b b>c'],
  ['0 1\n2 0\n', '0>1 2>0', '--format adjacency-matrix', '0>1 1>0'],
  ['1 pp 2\n2 pd 3\n3 pp 1\n', '1>pp 2>pd 3>pp', '--columns source,_,target', '1>2 2>3 3>1'],
  [
    '0,10,20\n1,20,30\n2,30,40\n',
    '0>10 1>20 2>30',
    '--columns _,source,target',
    '10>20 20>30 30>40',
  ],
  ['4 3 1\n1 2 5\n2 3 6\n3 4 7\n', '1>2 2>3 3>4 4>3', '--header', '1>2 2>3 3>4'],
  ['0,1\na,b\nb,c\n', '0>1 a>b b>c', '--header', 'a>b b>c'],
  [
    '0,1,2\n10,20,0.5\n20,30,2\n30,10,1\n',
    '0>1 10>20 20>30 30>10',
    '--header',
    '10>20 20>30 30>10',
  ],
  ['3 2\na b\nb c\n', '3>2 a>b b>c', '--header', 'a>b b>c'],
  ['0,1,2\n1,2,0.5\n1,3,7\n3,2,1\n', '0>1 1>2 1>3 3>2', '--header', '1>2 1>3 3>2'],
  ['0,1,2\n1,1,3\n2,2,4\n3,3,4\n', '0>1', '--columns _,source,target', '1>2 1>3 2>4 3>4'],
  ['3 2\n0 1\n1 0\n1 2\n2 1\n', '0>1 1>0 1>2 2>1 3>2', '--header', '0>1 1>0 1>2 2>1'],
])('%j is read as %s, with a note that names %s', async (text, arcs, flags, settled) => {
  expect(await converted(text)).toEqual({ arcs, err: expect.stringContaining(flags) });
  expect((await converted(text, flags)).arcs).toBe(settled);
});

test.each([
  ['"V1" "V2"\n"1" 10 20\n"2" 20 30\n"3" 10 30\n', '10>20 10>30 20>30', /first column/],
  ['"from"\t"to"\n"1"\t"a"\t"b"\n', 'a>b', /first column/],
  [',0,1\n0,a,b\n1,b,c\n', 'a>b b>c', /first column/],
  ['source,target,year\na,b,1999\n', 'a>b', /ignored the column "year"/],
  ['1 2\n# the second part\n2 3\n', '1>2 2>3', /comments among the edges/],
  ['p edge 3 4\ne 1 2\ne 2 3\n', '1>2 2>1 2>3 3>2', /counts each of the 2 edges twice/],
  ['p tw 2 2\n1 2\n', '1>2 2>1', /twice/],
  ['3 4\n2\n1 3\n2\n', '1>2 2>1 2>3 3>2', /twice/],
  ['# Undirected graph\n# Nodes: 2 Edges: 2\n1 2\n', '1>2 2>1', /twice/],
  ['a b\n// then\nb c\n', 'a>b b>c', /comments among the edges/],
  ['1 2\nc then\n2 3\n', '1>2 2>3 c>then', /line 2 .* words where most rows have numbers/],
  ['# target source\n1 2\n', '1>2', /may name the columns/],
  ['dst_node,src_node\n1,2\n2,3\n', '2>1 3>2', /columns as target,source/],
  ['source,target,kind\na,b,undirected\n', 'a>b b>a', /^$/],
  ['"a" "b" "c"\n"1" 0 1 0\n"2" 0 0 1\n"3" 1 0 0\n', 'a>b b>c c>a', /^$/],
  [',#a,b\n#a,0,1\nb,0,0\n', '#a>b', /^$/],
  ['source,a,target\n0,1,0\n0,0,1\n0,0,0\n', 'a>target source>a', /^$/],
  [`${NETWORKX}a x,y\nx,y\n`, 'a>x,y', /--undirected/],
  ['node0 node1\nnode1 node2\n', 'node0>node1 node1>node2', /^$/],
  ['a b\nb 5\n', 'a>b b>5', /^$/],
  ['0,1\n2,3\n4,5\n', '0>1 2>3 4>5', /^$/],
  ['0,1\n1,2\n2,3\n', '0>1 1>2 2>3', /^$/],
  ['4 3\n3 2\n2 1\n', '2>1 3>2 4>3', /^$/],
  ['4 6\n1 2\n2 3\n3 4\n2 4\n', '1>2 2>3 2>4 3>4 4>6', /--header if it counts/],
  ['5 4\n0 1\n1 2\n2 3\n', '0>1 1>2 2>3 5>4', /--header if it counts/],
  ['1 2\n2 3\n0 0\n', '1>2 2>3', /line 3 adds the vertex "0"/],
  ['0 1\n1 2\n0 0\n', '0>1 1>2', /^dropped 1 loop$/],
  ['1 -1\n2 1\n3 1\n', '1>-1 2>1 3>1', /"-1" is read as a vertex/],
  ['-1 2\n-2 1\n2 1\n', '-1>2 -2>1 2>1', /^$/],
  ['0 inf 2\n1 0 Inf\ninf 3 0\n', '0>2 1>0 2>1', /inf is read as no arc/],
  [',a,b\na,0,-1\nb,2,0\n', 'a>b b>a', /-1 is read as an arc/],
  ['4 3\n1 2\n1 3\n2 3\n3 1\n', '1>2 1>3 2>3 3>1 4>3', /--header if it counts/],
  ['3 4\n1 2\n1 3\n2 3\n', '1>2 1>3 2>3 3>4', /--header if it counts/],
  ['a,[gone]\nb,[gone]\na,b\n', 'a>[gone] a>b b>[gone]', /^$/],
  ['a {7F}\nb {7F}\na {80}\n', 'a>{7F} a>{80} b>{7F}', /^$/],
  ['2020-01 5\n2020-02 5\n2020-03 6\n', '2020-01>5 2020-02>5 2020-03>6', /^$/],
  ['0-0 0-1\n0-1 1-1\n1-1 0-0\n', '0-0>0-1 0-1>1-1 1-1>0-0', /^$/],
  ['source,target\na,b\nb,NA\n', 'a>b b>NA', /"NA" is read as a vertex/],
  ['from,to\na,b c\nb,c\n', 'a>b c b>c', /"b c" is read as one vertex/],
  ['1\t2,3\n2\t3\n', '1>2,3 2>3', /"2,3" is read as one vertex/],
  ['(0, 0) (0, 1) {}\n', '(0, 0)>(0, 1)', /^$/],
  ["a b,c,{'weight': 1}\n", 'a b>c', /^$/],
])('%j is %s', (text, arcs, note) => {
  const graph = read(text);
  expect([arcsIn(graph), graph.notes.join()]).toEqual([arcs, expect.stringMatching(note)]);
});

test.each([
  '(0, 1)\n(1, 2)\n(2, 0)\n',
  "('a', 'b'),\n('b', 'c'),\n('c', 'a')\n",
  '<0,1>\n<1,2>\n',
  '(1 2)\n(2 3)\n',
  '1--2,5\n2--3,6\n',
  '0 1;\n1 2;\n2 0\n',
  'edge(1,2).\nedge(2,3).\n',
  '0 [1]\n1 [2]\n2 [0]\n',
  'a->b c->d\nb->c d->a\n',
])('the punctuation in %j makes no ids in a list or a table', async (text) => {
  for (const name of ['graph.txt', 'graph.csv']) {
    expect(await refusedCommand('info', file(name, text))).toMatch(/punctuation between or around/);
  }
});

test.each([
  '[(0, 1), (0, 2)]\n',
  '[0, 1],\n[0, 2]\n',
  '{1,2}\n{2,3}\n',
  '[[0 1]\n [0 2]]\n',
  '[1] 1->2 1->3\n',
])('the printed list %j is not blamed on JSON', (text) =>
  expect(refusal(text)).toMatch(/as a program prints it/),
);

test.each([
  ['1\n3 2\n1 2\n2 3\n', { header: true }, /line 2 is read as an edge; remove the lines above/],
  [
    '0 0 1\n1 2 2 7\n',
    { columns: ['source', 'target', '_'] },
    /line 2: ignored the cells after the 3/,
  ],
])('%j with %j still gets a note on what the flag leaves open', (text, options, note) => {
  expect(read(text, options).notes.join()).toMatch(note);
});

test('the counts of vertices and edges may stand on two lines', () => {
  const text = '4\n2\n0 1\n1 2\n';
  expect(refusal(text, { format: 'edge-list' })).toContain('--header');
  expect(refusal(`${text}2 0\n`, { header: true })).toMatch(/promises 2 edges/);
  const graph = read(text, { header: true });
  expect([arcsIn(graph), graph.notes.join()]).toEqual([
    '0>1 1>2',
    expect.stringMatching(/counts 1 more node/),
  ]);
});

test('the extension tells NCOL and SIF from an edge list', async () => {
  const [ncol, output] = [file('graph.ncol', 'a b 2\nb c 1\n'), file('ncol.json')];
  for (const flags of [[], ['--no-header']]) {
    await hardcheck('convert', ncol, '-o', output, ...flags);
    expect(arcsIn(read(readFileSync(output)))).toBe('a>b b>a b>c c>b');
  }
  const sif = file('graph.sif', '1 pp 2\n');
  expect(await refusedCommand('info', sif)).toMatch(/Cytoscape's SIF/);
  await hardcheck('convert', sif, '-o', output, '--columns', 'source,_,target');
  expect(arcsIn(read(readFileSync(output)))).toBe('1>2');
});

test('METIS rows that are not symmetric are read as the arcs that they list', () => {
  const [text, options] = ['3 4 0\n2 3\n3\n1\n', { format: 'metis', ignoreCounts: true }];
  expect(refusal(text, { format: 'metis' })).toMatch(/directed, give --ignore-counts/);
  const graph = read(text, options);
  expect([arcsIn(graph), graph.notes]).toEqual([
    '1>2 1>3 2>3 3>1',
    [expect.stringMatching(/as an arc/)],
  ]);
  expect(arcsIn(read(text, { ...options, undirected: true }))).toBe('1>2 1>3 2>1 2>3 3>1 3>2');
});

test('--header takes the isolated vertices from a row of counts', () => {
  expect(read('4 1\n1 4\n', { header: true }).instance.vertices).toEqual(['1', '4', '2', '3']);
});

test('a formula with wrong counts is read as it stands on request', () => {
  const text = 'p cnf 1 3\n1 -2 0\n';
  expect(refusal(text)).toContain('--ignore-counts');
  expect(read(text, { ignoreCounts: true }).instance).toEqual({ variables: 2, clauses: [[1, -2]] });
});

test('the flags of tables are refused elsewhere', () => {
  expect(refusal('p edge 2 0\n', { header: false })).toMatch(/^--no-header is for edge lists/);
});

describe('weights', () => {
  const edge = (inside = '') => `<edge source="a" target="b">${inside}</edge>`;
  const { pace, gml, nodeLink, adjacencyList, tgf, lgl, graph6, snap } = ALL_SAMPLES;
  const others = [
    gexf(edge()),
    graphml(edge()),
    '2 1 0\n2\n1\n',
    '0 1 0\n0 0 1\n1 0 0\n',
    'a b {}\n',
  ];

  test.each([pace, gml, nodeLink, adjacencyList, tgf, lgl, graph6, snap, ...others])(
    'are not invented for %j',
    (text) => {
      expect(refusal(text, { threshold: exact(1) })).toMatch(/no edge has a weight/);
      const ads = read(text).instance.vertices.map((id) => ({
        id,
        quality: exact(1),
        value: exact(1),
      }));
      expect(read(text, {}, { ads }).notes.join()).toMatch(/it has no weights/);
    },
  );

  test.each([
    gexf(
      edge('<attvalues><attvalue for="weight" value="0.5"/></attvalues>'),
      'defaultedgetype="directed"',
    ),
    graphml(
      edge('<data key="w">0.5</data>'),
      'directed',
      '<key id="w" attr.name="weight" for="node"/>',
    ),
    graphml(edge('<data key="weight">0.5</data>')),
  ])('that are not declared for edges are read with a note in %j', (text) => {
    const graph = read(text, { threshold: exact(1, 2) });
    expect([arcsIn(graph), graph.notes]).toEqual(['a>b', [expect.stringMatching(/not declared/)]]);
    expect(arcsIn(read(text, { threshold: exact(1, 3) }))).toBe('');
  });
});
