import { describe, expect, test } from 'vitest';
import { exact } from '../../src/core/exact.ts';
import { idsOf } from '../built-in.ts';
import { arcsIn, gexf, graphml, read, refusal } from './helpers.ts';

const light = { threshold: exact(1) };

function edge(ends: string, attributes = '', content = ''): string {
  return `<edge source="${ends[0]}" target="${ends[1]}" ${attributes}>${content}</edge>`;
}

describe('GraphML', () => {
  test.each([
    ['directed', '', 'a>b'],
    ['directed', 'directed="false"', 'a>b b>a'],
    ['directed', 'directed="0"', 'a>b b>a'],
    ['undirected', '', 'a>b b>a'],
    ['Undirected', 'Directed="True"', 'a>b'],
  ])('under the default %s, an edge with %j is %s', (edgeDefault, own, arcs) => {
    const file = read(graphml(edge('ab', own), edgeDefault));
    expect([arcsIn(file), idsOf(file.instance), file.notes]).toEqual([arcs, ['a', 'b', 'c'], []]);
  });

  test('weights come from their keys and their default', () => {
    const keys = `<key id="n" for="node" attr.name="weight"><default>0</default></key>
      <key id="w" for="edge" attr.name="Weight"><default>2</default></key>
      <key id="v" for="edge" attr.name="weight"/><key id="c" attr.name="cost"><default>0</default></key>`;
    const edges = [
      edge('ab', '', '<data key="w"> 0.5 </data><data key="c">9</data>'),
      edge('bc'),
      edge('ca', '', '<data key="v"><![CDATA[1]]></data>'),
    ];
    const text = graphml(edges.join(''), 'directed', keys);
    expect(arcsIn(read(text, light))).toBe('a>b c>a');
    expect(arcsIn(read(text, { ...light, weight: 'cost' }))).toBe('b>c c>a');
  });

  test('a nested graph has its own default, and a node may follow its edge', () => {
    const inner = `<graph edgedefault="undirected"><node id="e"/>${edge('ae')}</graph>`;
    const file = read(graphml(`${edge('ad')}<node id="d">${inner}</node>${edge('de')}`));
    expect(arcsIn(file)).toBe('a>d a>e d>e e>a');
    expect(file.notes.join()).toMatch(/nested/);
  });

  test('comments and foreign data are no part of the graph', () => {
    const noise = `<!-- ${edge('ab').repeat(3000)} --><data key="x"><y:node id="z"/></data>`;
    const file = read(`<!DOCTYPE graphml SYSTEM "graphml.dtd">${graphml(noise)}`);
    expect([arcsIn(file), idsOf(file.instance)]).toEqual(['', ['a', 'b', 'c']]);
  });

  test('an index picks one of several graphs', () => {
    const text = graphml('</graph><graph edgedefault="directed"><node id="a"/>');
    expect(idsOf(read(text, { index: 1 }).instance)).toEqual(['a']);
    expect(refusal(text, { index: 2 })).toMatch(/holds 2 graphs/);
  });

  test('a missing default is noted', () => {
    const file = read(graphml(edge('ab')).replace(' edgedefault="directed"', ''));
    expect([arcsIn(file), file.notes]).toEqual(['a>b', [expect.stringMatching(/edgedefault/)]]);
  });
});

describe('GEXF', () => {
  test.each([
    ['', '', 'a>b b>a'],
    ['', 'type="directed"', 'a>b'],
    ['defaultedgetype="directed"', '', 'a>b'],
    ['defaultedgetype="directed"', 'type="undirected"', 'a>b b>a'],
    ['defaultedgetype="directed"', 'type="mutual"', 'a>b b>a'],
  ])('in a graph with %j, an edge with %j is %s', (graph, own, arcs) => {
    const file = read(gexf(edge('ab', own), graph));
    expect([arcsIn(file), idsOf(file.instance), file.notes]).toEqual([arcs, ['a', 'b', 'c'], []]);
  });

  test('a weight is 1 unless given, or else the named attribute', () => {
    const declared =
      '<attributes class="edge"><attribute id="0" title="cost"><default>5</default></attribute></attributes>';
    const cheap = '<attvalues><attvalue for="0" value="0"/></attvalues>';
    const edges = edge('ab', 'weight="1.5"', cheap) + edge('bc');
    const text = gexf(edges, 'defaultedgetype="directed"', declared);
    expect(arcsIn(read(text, light))).toBe('b>c');
    expect(arcsIn(read(text, { threshold: exact(1, 2) }))).toBe('');
    expect(arcsIn(read(text, { ...light, weight: 'cost' }))).toBe('a>b');
  });

  test('nodes within nodes are vertices too', () => {
    const text = gexf('').replace('"c"/>', '"c"><nodes count="1"><node id="d"/></nodes></node>');
    expect(idsOf(read(text).instance)).toEqual(['a', 'b', 'c', 'd']);
  });
});

const laughs = '<!DOCTYPE graphml [<!ENTITY a "ha"><!ENTITY b "&a;&a;">]>';

test.each([
  [laughs + graphml('<node id="&b;"/>'), /^line 1: XML entities are declared/],
  [`\n\n${graphml('<node id="R&D;"/>')}`, /^line 6: the XML is not well formed/],
  [graphml(edge('ab')).slice(0, -12), /^line 5: .* cut off/],
  [graphml('<desc>'.repeat(40)), /^line 4: .* deeper than 32/],
  [graphml(edge('az')), /^line 4: an edge ends at "z", which is no node/],
  [graphml('<node id="a"/>'), /^line 4: the node "a" is declared twice/],
  [graphml('<edge source="a"/>'), /^line 4: this <edge> has no target/],
  [graphml(edge('ab', 'directed="maybe"')), /^line 4: directed="maybe" is unknown/],
  [graphml('<hyperedge/>'), /^line 4: a <hyperedge>/],
  [graphml('', 'directed" parse.edges="1'), /^line 2: .* promises 1 edges but the file lists 0/],
  [graphml('', 'directed" parse.nodes="2000000000'), /^line 2: .* over the limit/],
  ['<graphml/>', /no <graph>/],
  [gexf('').replace('<nodes>', '<nodes count="4">'), /^line 3: .* promises 4 nodes/],
  [gexf('', '', edge('ab')), /^line 2: put this <edge> in <edges>/],
])('refusal %#: $1', (text, message) => {
  expect(refusal(text)).toMatch(message);
});
