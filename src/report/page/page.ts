import { createHash } from 'node:crypto';
import manifest from '../../../package.json' with { type: 'json' };
import { joined, Markup, markup } from '../../core/markup.ts';
import { COLOR_VARIABLES, FIGURE_STYLE } from '../../display/style.ts';
import { casesIn, statementsOf } from '../../engine/results.ts';
import type { Assets } from './assets.ts';
import { claimsSection } from './claims.ts';
import type { PageContent } from './content.ts';
import { shownReductions } from './links.ts';
import { mapSection } from './map.ts';
import { countOf } from './marks.ts';
import { overviewSection } from './overview.ts';
import { reductionsSection, userSection } from './reductions.ts';

function banner(
  { run, title, extras }: PageContent,
  sections: readonly { id: string; label: string }[],
): Markup {
  const statements = statementsOf(run);
  const links = sections.map(({ id, label }) => markup`<a href="#${id}">${label}</a>`);
  return markup`<header class="banner"><h1>${extras?.heading ?? title}</h1>
    ${extras && markup`<p>${title}</p>`}
    <p class="small">${countOf(run.results.length, 'claim')} as ${countOf(statements.length, 'statement')}, run on ${countOf(casesIn(statements), 'case')} in exact arithmetic. ${extras?.credit}</p>
    <nav aria-label="Sections">${joined(links, ' ')}</nav></header>`;
}

function runSection({ run, storedIn, extras }: PageContent): Markup {
  const { seed, runs, depth, engines, graphs } = run.settings;
  const files = storedIn.length > 3 ? countOf(storedIn.length, 'shard file') : storedIn.join(', ');
  return markup`<section id="run"><h2>This run</h2><dl>
    <dt>Verdicts</dt><dd>${storedIn.length === 0 ? 'Computed for this page.' : markup`Read from <bdi>${files}</bdi>, and not computed again.`}</dd>
    <dt>Settings</dt><dd>Seed ${seed}, ${countOf(runs, 'random case')} for each statement, depth ${depth}. Engines: ${engines.join(', ')}.</dd>
    ${graphs && markup`<dt>Graphs</dt><dd>${countOf(graphs.count, 'graph')}, with SHA-256 <code>${graphs.sha256}</code></dd>`}
    <dt>Page</dt><dd>Written by hardcheck ${manifest.version}, which also ran the samples and the witnesses.</dd>
    ${extras && markup`<dt>Text</dt><dd>${extras.edition}</dd>`}
    <dt>Evidence</dt><dd>A refutation is a counterexample in exact arithmetic. A statement that survived held on every case tried, which does not prove it for all sizes. Running times and cited results are not checked.</dd>
    </dl></section>`;
}

/** One HTML file. Its policy forbids every request, and every script but its own. */
export function reportPage(page: PageContent, { script, style }: Assets): string {
  const { run, title, given, extras } = page;
  const links = shownReductions(page);
  const hasLinks = links.length > 0;
  const first = [
    ...(extras?.sections(run) ?? []),
    ...(hasLinks ? [{ id: 'map', label: 'Map', content: mapSection(page, links) }] : []),
  ];
  const rest = [
    { id: 'claims', label: 'Claims', content: claimsSection(page) },
    ...(hasLinks
      ? [{ id: 'reductions', label: 'Reductions', content: reductionsSection(page, links) }]
      : []),
    ...(given ? [{ id: 'own', label: 'Your instance', content: userSection(page, given) }] : []),
    { id: 'run', label: 'This run', content: runSection(page) },
  ];
  const hash = createHash('sha256').update(script).digest('base64');
  return markup`<!doctype html>
    <html lang="en"><head><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
    <title>hardcheck: ${title}</title><link rel="icon" href="data:,">
    <style>${new Markup(COLOR_VARIABLES + FIGURE_STYLE + style)}</style></head>
    <body>${banner(page, [...first, ...rest])}<main><div class="first${!extras && ' plain'}">${overviewSection(page)}${first.map(({ content }) => content)}</div>${rest.map(({ content }) => content)}</main><script>${new Markup(script)}</script></body></html>
  `.source;
}
