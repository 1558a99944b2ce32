import { arcsOf, type Digraph } from '../../core/digraph.ts';
import { at } from '../../core/lists.ts';
import { BIAS, BITS, orderText } from './encoding.ts';

/** One line of digraph6, without its line end. */
export function digraph6Line(graph: Digraph): string {
  const order = graph.vertices.length;
  const characters = Buffer.alloc(Math.ceil((order * order) / BITS), BIAS);
  for (const [from, to] of arcsOf(graph)) {
    const bit = from * order + to;
    const position = Math.floor(bit / BITS);
    characters[position] = at(characters, position) + (1 << (BITS - 1 - (bit % BITS)));
  }
  return `&${orderText(order)}${characters.toString('latin1')}`;
}
