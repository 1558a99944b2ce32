import { withContext } from './errors.ts';
import { optionalField, recordOf, refuseUnknownFields, textField } from './fields.ts';

/** What `definePaper` takes and gives. */
export interface Paper {
  readonly title: string;
  readonly authors?: string;
}

const IS_PAPER = Symbol.for('hardcheck.paper');

/**
 * Names the paper that a module checks. Export it, and the report and the results carry its title.
 *
 * @param paper - Its title, and its authors if you wish.
 * @example
 * export const paper = definePaper({ title: 'Greedy algorithms for knapsack' });
 */
export function definePaper(paper: Paper): Paper {
  return withContext('paper', () => {
    refuseUnknownFields(paper, ['title', 'authors']);
    const read = recordOf({ title: textField, authors: optionalField(textField) });
    return { ...read(paper, ''), [IS_PAPER]: true };
  });
}

export function isPaper(value: unknown): value is Paper {
  return IS_PAPER in Object(value);
}

export function citationOf({ title, authors }: Paper): string {
  return authors === undefined ? title : `${authors}, "${title}"`;
}
