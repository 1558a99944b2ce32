import { uniq } from 'es-toolkit';
import type { Condition } from '../../core/condition.ts';
import { boundsOf } from '../../core/guarantee-bounds.ts';
import { at } from '../../core/lists.ts';
import { type Content, joined, type Markup, markup } from '../../core/markup.ts';
import type { Problem } from '../../core/problem.ts';
import type { AnyReduction } from '../../core/reduction.ts';
import { type PageContent, prose } from './content.ts';
import type { ShownReduction } from './links.ts';
import { linkTo, type Mark, mark } from './marks.ts';

export const CHECK_WORDS: Partial<Record<Mark, string>> = {
  survived: 'maps survived',
  refuted: 'a check of it is refuted',
  unknown: 'undecided',
  unchecked: 'not in this run',
};

function className({ className, title }: Problem, conditions: readonly Condition<never>[]): string {
  return className?.(conditions.map(({ name }) => name)) ?? title;
}

export function sourceName({ reduction }: ShownReduction): string {
  return className(reduction.source, reduction.sourceClass);
}

export function targetName({ reduction }: ShownReduction): string {
  return className(reduction.target, reduction.targetClass);
}

/** The link, then each link that it feeds. */
function chainsFrom(link: ShownReduction, links: readonly ShownReduction[]): ShownReduction[][] {
  const next = links.filter(({ feeder }) => feeder === link.reduction);
  if (next.length === 0) return [[link]];
  return next.flatMap((each) => chainsFrom(each, links)).map((chain) => [link, ...chain]);
}

function node(page: PageContent, name: string): Markup {
  return markup`<div class="node">${prose(page, name)}</div>`;
}

function arrow(
  page: PageContent,
  { reduction, feeder, breaks, salvage, outcome }: ShownReduction,
): Markup {
  const { id, reference, guarantee, hypotheses } = reduction;
  const isBroken = breaks !== undefined || outcome === 'refuted';
  const [formula = ''] = (boundsOf(reduction)?.back.formula ?? `${guarantee.kind} guarantee`).split(
    ', which',
  );
  const needs = joined(
    hypotheses.map(({ name }) => prose(page, name)),
    ', and ',
  );
  return markup`<div class="link ${isBroken ? 'broken' : outcome}" data-link="${id}">
    ${isBroken && markup`<span class="gap" aria-hidden="true">✕</span>`}
    <a href="#reduction:${id}">${reference || id}</a>
    ${breaks ? false : mark(outcome, CHECK_WORDS[outcome])}
    <span>${prose(page, formula)}</span>
    ${
      breaks
        ? markup`${mark('refuted', 'does not compose')}<span>It needs ${prose(page, breaks.condition)}, which the output of ${feeder?.reference || feeder?.id} misses. ${salvage && linkTo(salvage.id, 'What still holds')}</span>`
        : hypotheses.length > 0 && markup`<span class="mark warn">only if ${needs}</span>`
    }</div>`;
}

/** One problem, and a column for each chain that starts there. Chains with one end share its box. */
function tree(page: PageContent, root: string, chains: readonly ShownReduction[][]): Markup {
  const ends = new Set(chains.map((chain) => targetName(at(chain, chain.length - 1))));
  const [shared] = ends.size === 1 ? ends : [];
  const columns = chains.map((chain): Content => {
    const steps = chain.flatMap((link) => [arrow(page, link), node(page, targetName(link))]);
    return markup`<div class="chain">${shared ? steps.slice(0, -1) : steps}</div>`;
  });
  return markup`<div class="tree">${node(page, root)}<div class="chains">${columns}</div>${shared && node(page, shared)}</div>`;
}

/** Each problem with the reductions from it. One that is reached twice is unfolded only the first time. */
function textbookTrees(page: PageContent, reductions: readonly AnyReduction[]): Markup {
  const unfolded = new Set<Problem>();
  function branchesOf(problem: Problem): Content {
    const from = unfolded.has(problem) ? [] : reductions.filter(({ source }) => source === problem);
    unfolded.add(problem);
    const branches = from.map(
      ({ id, target, guarantee }) =>
        markup`<li data-textbook="${id}"><strong>${className(target, [])}</strong> <span class="small">by <code>${id}</code>, ${guarantee.kind}</span>${branchesOf(target)}</li>`,
    );
    return branches.length > 0 && markup`<ul>${branches}</ul>`;
  }
  // Those that the map above has are the roots, so that no tree holds another.
  const roots = uniq(reductions.map(({ source }) => source)).filter((source) =>
    page.builtIn.problems.includes(source),
  );
  for (const root of roots) unfolded.add(root);
  const trees = roots.map((root) => {
    unfolded.delete(root);
    return markup`<div><strong>${className(root, [])}</strong>${branchesOf(root)}</div>`;
  });
  return markup`<h3>Textbook reductions</h3>
    <p>They lead from SAT to the standard problems, and from the Hamiltonian problems on to the map above. They are no part of the paper or of this run. To check one and see it at work, name it after <code>hardcheck report</code>.</p>
    <div class="textbook">${trees}</div>`;
}

export function mapSection(page: PageContent, links: readonly ShownReduction[]): Markup {
  const roots = new Map<string, ShownReduction[][]>();
  for (const link of links.filter(({ feeder }) => feeder === undefined)) {
    const name = sourceName(link);
    roots.set(name, [...(roots.get(name) ?? []), ...chainsFrom(link, links)]);
  }
  const depth = (chains: ShownReduction[][]): number =>
    Math.max(...chains.map(({ length }) => length));
  const trees = [...roots].sort(([, a], [, b]) => depth(b) - depth(a));
  return markup`<section id="map"><h2>Map of the reductions</h2>
    <div class="map">${trees.map(([root, chains]) => tree(page, root, chains))}</div>
    <p class="small">Each arrow carries its guarantee; a bound is that of the back map, from the lower problem to the upper. Links are composed by running one on the output of the other. ${page.extras?.mapLegend}</p>
    ${page.textbook && textbookTrees(page, page.textbook)}</section>`;
}
