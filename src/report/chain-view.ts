import type { JsonObject } from '../core/json.ts';
import { type Field, fields, table } from '../display/layout.ts';
import type { AppliedChain, ChainLink } from '../engine/chains/chains.ts';
import { guaranteeFields, guaranteeToJson } from './guarantee-view.ts';

function growthOf({ reduction }: ChainLink): Record<string, string> {
  return Object.fromEntries(reduction.growth.map(({ measure, formula }) => [measure, formula]));
}

function sizeAfter({ reduction, step }: ChainLink): Readonly<Record<string, number>> {
  return reduction.target.size(step.target);
}

function sizeRows(
  heading: readonly [step: string, problem: string],
  size: Readonly<Record<string, number>>,
  growth: Record<string, string> = {},
): string[][] {
  return Object.entries(size).map(([measure, count], row) => [
    ...(row === 0 ? heading : ['', '']),
    measure,
    String(count),
    growth[measure] ?? '',
  ]);
}

/** The size of each instance on the way, beside the growth that its reduction declares. */
export function growthTable({ reduction: { source }, step, links }: AppliedChain): string {
  const steps = links.flatMap((link) =>
    sizeRows([link.reduction.id, link.reduction.target.id], sizeAfter(link), growthOf(link)),
  );
  const headings = ['step', 'problem', 'size', 'count', 'at most'];
  const rows = [...sizeRows(['(input)', source.id], source.size(step.source)), ...steps];
  return rows.length === 0 ? '' : table([headings, ...rows], [3]);
}

export function chainFields(chain: AppliedChain): string {
  return fields([
    ['via', chain.via.join(), 'command'],
    ...sizeFields(sizeAfter(chain)),
    ...guaranteeFields(chain),
  ]);
}

export function chainToJson(chain: AppliedChain): JsonObject {
  const { via, reduction, step, links } = chain;
  return {
    via,
    size: sizeAfter(chain),
    guarantee: guaranteeToJson(chain),
    source: { problem: reduction.source.id, size: reduction.source.size(step.source) },
    steps: links.map((link) => ({
      reduction: link.reduction.id,
      problem: link.reduction.target.id,
      size: sizeAfter(link),
      growth: growthOf(link),
    })),
  };
}

/** Nothing for a problem that counts nothing. */
export function sizeFields(size: Readonly<Record<string, number>>): Field[] {
  const counts = Object.entries(size).map(([name, count]) => `${name} ${count}`);
  return counts.length === 0 ? [] : [['size', counts.join(', ')]];
}
