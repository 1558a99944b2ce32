import { at } from '../core/lists.ts';
import { type Markup, markup } from '../core/markup.ts';
import type { Editor } from '../core/services.ts';

export function control(edit: string, position: number): Markup {
  return markup`data-edit="${edit}" data-position="${position}"`;
}

export function button(edit: string, face: string, position = 0, name = face): Markup {
  return markup`<button type="button" ${control(edit, position)} aria-label="${name}" title="${name}">${face}</button>`;
}

export function arrows(position: number, noun: string): Markup[] {
  return [
    button('up', '↑', position, `Move ${noun} ${position + 1} up`),
    button('down', '↓', position, `Move ${noun} ${position + 1} down`),
  ];
}

export function swapped<T>(list: readonly T[], first: number, second: number): readonly T[] {
  if (second < 0 || second >= list.length) return list;
  return list.with(first, at(list, second)).with(second, at(list, first));
}

/** What the `arrows` do. */
export function movedOneStep<T>(list: readonly T[], edit: string, position: number): readonly T[] {
  return swapped(list, position, position + (edit === 'up' ? -1 : 1));
}

/** For a solution that puts all of `ids` in some order. */
export function orderEditor<I>(
  ids: (instance: I) => readonly string[],
): Editor<I, readonly number[]> {
  return {
    controls(instance, order) {
      const stops = order.map(
        (item, stop) =>
          markup`<li><bdi>${at(ids(instance), item)}</bdi><span class="controls">${arrows(stop, 'stop')}</span></li>`,
      );
      return markup`<ol class="stops">${stops}</ol>`;
    },
    edit: (_posed, order, edit, position) => movedOneStep(order, edit, position),
  };
}

/** A box to tick for each item. One that comes in puts out those that it conflicts with. */
export function selectionEditor<I>(
  names: (instance: I) => readonly string[],
): Editor<I, readonly number[]> {
  return {
    controls(instance, selection) {
      const boxes = names(instance).map(
        (name, item) =>
          markup`<label><input type="checkbox" ${control('toggle', item)} ${selection.includes(item) && 'checked'}> <bdi>${name}</bdi></label>`,
      );
      return markup`<div class="choices">${boxes}</div>`;
    },
    edit({ problem, instance }, selection, _edit, item) {
      if (selection.includes(item)) return selection.filter((other) => other !== item);
      const fits = (other: number): boolean =>
        problem.infeasibility(instance, [other, item]) === undefined;
      return [...selection.filter(fits), item];
    },
  };
}
