import type { Status } from '../../core/claim.ts';
import { type Content, joined, type Markup, markup } from '../../core/markup.ts';
import { type ClaimResult, differsFromRecord, statementsOf } from '../../engine/results.ts';
import { isFromPaper, type PageContent, prose } from './content.ts';
import { countOf, linkTo, mark } from './marks.ts';

/** A group this short has room for the titles of its claims. */
const MAX_TITLES = 3;

const GROUPS: Record<Status, readonly [heading: string, meaning: string]> = {
  stands: ['Stands', 'What it states survived within its scope, which is no proof.'],
  repaired: ['Repaired', 'A statement or a step is refuted, and its repair survived.'],
  falls: ['Falls', 'A statement is refuted, and no repair is offered.'],
  unknown: ['Unknown', 'This run did not decide.'],
};

function entry(
  page: PageContent,
  { id, reference, title }: ClaimResult,
  withTitle: boolean,
): Markup {
  // Several claims share a section of the paper, and ours have no number in it.
  const name = /^(?!Section)\w+ \d+$/.test(reference) ? reference : id;
  return withTitle
    ? markup`<li class="titled">${linkTo(id, name)}: ${prose(page, title)}</li>`
    : markup`<li title="${reference && `${reference}: `}${title}">${linkTo(id, name)}</li>`;
}

function group(page: PageContent, status: Status, claims: readonly ClaimResult[]): Content {
  if (claims.length === 0 && status === 'unknown') return false;
  const [heading, meaning] = GROUPS[status];
  const printed = claims.filter(isFromPaper);
  const ours = claims.filter((claim) => !isFromPaper(claim)).map(({ id }) => linkTo(id, id));
  return markup`<div class="group ${status}" data-group="${status}"><h3>${mark(status, heading)} <span class="count">${claims.length}</span></h3>
    <p class="small">${meaning}</p>
    <ul>${printed.map((claim) => entry(page, claim, claims.length <= MAX_TITLES))}
    ${ours.length > 0 && markup`<li class="titled">Beyond the paper: ${joined(ours, ', ')}</li>`}</ul></div>`;
}

/** Whatever makes this less than a full run with the recorded verdicts. */
function notices({ run, all }: PageContent): Content[] {
  const { graphs } = run.settings;
  const statements = statementsOf(run);
  const unexpected = statements.filter(differsFromRecord);
  const missing = all.filter(({ id }) => !run.results.some((claim) => claim.id === id));
  const listed = unexpected.map(({ id, verdict }) => markup`${linkTo(id)} (${verdict})`);
  return [
    unexpected.length > 0 &&
      markup`<p class="notice alarm"><b>${unexpected.length} of ${countOf(statements.length, 'verdict')} differ from the recorded ones:</b> ${joined(listed, ', ')}.</p>`,
    missing.length > 0 &&
      markup`<p class="notice"><b>This run leaves out ${countOf(missing.length, 'claim')}:</b>  ${missing.map(({ id }) => id).join(', ')}.</p>`,
    graphs &&
      markup`<p class="notice"><b>Only the statements that take graphs ran</b>, on ${countOf(graphs.count, 'graph')}. A status here speaks of those statements alone.</p>`,
  ];
}

export function overviewSection(page: PageContent): Markup {
  const groups = (Object.keys(GROUPS) as Status[]).map((status) =>
    group(
      page,
      status,
      page.run.results.filter((claim) => claim.status === status),
    ),
  );
  return markup`<section id="overview"><h2 class="unseen">Overview</h2>${notices(page)}<div class="groups">${groups}</div></section>`;
}
