import { actualRelation, compare, holds } from '../../core/assertion.ts';
import { boundAt, formatBound } from '../../core/bound.ts';
import { firstViolation } from '../../core/condition.ts';
import { formatExact } from '../../core/exact.ts';
import { boundsOf } from '../../core/guarantee-bounds.ts';
import { type Content, type Markup, markup } from '../../core/markup.ts';
import { describeSolution } from '../../core/notation.ts';
import { atLeastAsGood, evaluate, type Posed } from '../../core/problem.ts';
import { ENDS } from '../../core/reduction.ts';
import { button } from '../../display/controls.ts';
import { instanceFigures, solvedFigures } from '../../display/draw.ts';
import { inlineSvg } from '../../display/figure.ts';
import type { Stage } from './stage.ts';

type Via = NonNullable<Stage['via']>;

function valueText({ problem, instance }: Posed, solution: unknown, name: string): Markup {
  return markup`${problem.valueName} <b data-show="${name}">${formatExact(evaluate(problem, instance, solution))}</b>`;
}

function sourceOf({ reduction, step }: Via): Posed {
  return { problem: reduction.source, instance: step.source };
}

/** One map's promise for the `given` solution, and whether its image keeps it. */
function promiseLine({ reduction, step }: Via, map: 'forward' | 'back', given: unknown): Content {
  const { from, to } = ENDS[map];
  const bound = boundsOf(reduction)?.[map].bound(step);
  if (bound === undefined) return 'none';
  const promised = boundAt(bound, evaluate(reduction[from], step[from], given));
  const reached = evaluate(reduction[to], step[to], reduction[map]?.(step, given));
  const relation = atLeastAsGood(reduction[to]);
  const kept = holds(compare('', reached, relation, '', promised));
  const [before, after] = [from, to].map((end) => `${end} ${reduction[end].valueName}`) as [
    string,
    string,
  ];
  return markup`${after} ${relation} ${formatBound(bound, before)}.
    <span class="mark ${kept ? 'good' : 'bad'}" data-show="${map}">${kept ? '✓ Met' : '✗ Missed'}: ${formatExact(reached)} ${kept ? relation : actualRelation(reached, promised)} ${formatExact(promised)}</span>`;
}

function row(name: string, content: Content): Markup {
  return markup`<dt>${name}</dt><dd>${content}</dd>`;
}

/** The numbers. They are apart from the rest, so that a screen reader can announce them. */
export function readout({ target, via }: Stage, solution: unknown): Markup {
  const value = row('Solution', valueText(target, solution, 'target-value'));
  if (via === undefined) return value;
  const source = sourceOf(via);
  const image = via.reduction.back?.(via.step, solution);
  const miss = firstViolation(via.reduction.hypotheses, via.step);
  return markup`${[
    value,
    row(
      'Mapped back',
      markup`<bdi data-show="source-solution">${describeSolution(source.problem, source.instance, image)}</bdi>;  ${valueText(source, image, 'source-value')}`,
    ),
    miss !== undefined &&
      row(
        'No guarantee',
        markup`<span class="mark warn">It needs ${miss.condition}, but ${miss.reason}.</span> The maps still run, and the bounds below may be missed.`,
      ),
    row('Back bound', promiseLine(via, 'back', solution)),
    row('Forward again', promiseLine(via, 'forward', image)),
  ]}`;
}

function side(role: string, { problem }: Posed, content: Content): Markup {
  return markup`<div class="side"><p class="caption"><b>${role}</b> ${problem.title}</p><div class="drawings">${content}</div></div>`;
}

/** The source with the mapped-back solution, beside the target with its controls. */
export function sides({ target, via }: Stage, solution: unknown): Markup {
  const source = via && sourceOf(via);
  const image = via?.reduction.back?.(via.step, solution);
  return markup`${[
    source && side('Source', source, solvedFigures(source, image).map(inlineSvg)),
    side(via ? 'Target' : 'Instance', target, [
      instanceFigures(target, solution).map(inlineSvg),
      markup`<div class="drawing">${target.problem.editor?.controls(target.instance, solution)}</div>`,
      markup`<p class="controls actions">${via && button('forward', 'Map back and forward')} ${button('restart', 'Start again')}</p>`,
    ]),
  ]}`;
}

/** Source and target side by side, each with its solution, for code that the page's script lacks. */
export function fixedView({ target, via, start, sourceSolution, mapped }: Stage): Markup {
  const ends = [
    ...(via
      ? [
          {
            role: 'Source',
            posed: sourceOf(via),
            solution: sourceSolution,
            isImage: mapped === 'back',
          },
        ]
      : []),
    {
      role: via ? 'Target' : 'Instance',
      posed: target,
      solution: start,
      isImage: mapped === 'forward',
    },
  ];
  const drawn = ends.map(({ role, posed, solution }) =>
    side(role, posed, solvedFigures(posed, solution).map(inlineSvg)),
  );
  const rows = ends.map(({ role, posed, solution, isImage }) => {
    const { problem, instance } = posed;
    const words =
      solution === undefined
        ? 'No solution was found.'
        : markup`<bdi>${describeSolution(problem, instance, solution)}</bdi>${!problem.existenceOnly && markup`; ${valueText(posed, solution, `${role.toLowerCase()}-value`)}`}`;
    return row(isImage ? `Mapped ${mapped}` : `${role}’s solution`, words);
  });
  return markup`<div class="sides">${drawn}</div><dl class="readout">${rows}</dl>`;
}
