// Time and memory of every reader and writer, and the refusals under a small heap.
// Usage: npx tsx bench/formats.ts [read|write|refuse]. Each measurement is a process of its own.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { builtIn } from '../src/builtin.ts';
import { InputError } from '../src/core/errors.ts';
import { exact } from '../src/core/exact.ts';
import { convertInstance } from '../src/formats/convert.ts';
import { readInstanceFile } from '../src/formats/read-instance.ts';
import { HOSTILE_FILES, READ_FILES, ring, ringOrder } from './formats-files.ts';
// Loaded ahead, so that loading it is not measured.
import '../src/formats/any-format.ts';

const SIZES = [100_000, 300_000, 1_000_000];
const WRITTEN = ['json', 'atsp', 'gr', 'graphml', 'gexf', 'd6', 'dot', 'lp', 'mps'];
const MIB = 2 ** 20;

interface Cost {
  readonly seconds: number;
  readonly mebibytes: number;
  /** The number of arcs read, the number of bytes written, or the refusal. */
  readonly outcome: number | string;
}

/** Memory is the growth of the process's peak, so Node and the loaded modules do not count. */
async function costOf(action: () => Promise<number> | number): Promise<Cost> {
  const [cpu, memory] = [process.cpuUsage(), process.memoryUsage.rss()];
  let outcome: Cost['outcome'];
  try {
    outcome = await action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    outcome = error.message;
  }
  const { user, system } = process.cpuUsage(cpu);
  const peak = process.resourceUsage().maxRSS * 1024;
  return { seconds: (user + system) / 1e6, mebibytes: (peak - memory) / MIB, outcome };
}

function readCost(path: string): Promise<Cost> {
  return costOf(async () => {
    const options = path.endsWith('.tsp') ? { threshold: exact(5) } : {};
    const { problem, instance } = await readInstanceFile(path, builtIn, options);
    return problem.size(instance).arcs ?? 0;
  });
}

function writeCost(format: string, arcs: number): Promise<Cost> {
  const posed = ring(arcs, ringOrder(arcs, format === 'atsp' || format === 'd6'));
  return costOf(() => convertInstance(posed, format).content.length);
}

/** Through a shell, because a process forked from this one would inherit its peak memory. */
function measure(args: string[], nodeFlags: string[] = []): Cost {
  const script = fileURLToPath(import.meta.url);
  const node = [process.execPath, ...process.execArgv, ...nodeFlags, script, ...args];
  return JSON.parse(execFileSync('sh', ['-c', '"$@"; exit', 'sh', ...node], { encoding: 'utf8' }));
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function printHeader(...names: string[]): void {
  console.log();
  printRow(...names);
  printRow(...names.map(() => '---'));
}

function shown({ seconds, mebibytes }: Cost): string {
  return `${seconds.toFixed(2)} s, ${Math.round(mebibytes)} MiB`;
}

function printGrowth(name: string, measureAt: (arcs: number) => [Cost, bytes: number]): void {
  const results = SIZES.map(measureAt);
  const bytes = results.at(-1)?.[1] ?? 0;
  printRow(name, ...results.map(([cost]) => shown(cost)), `${(bytes / MIB).toFixed(1)} MiB`);
}

const SIZE_NAMES = [...SIZES.map((arcs) => `${arcs.toLocaleString('en-US')} arcs`), 'Largest file'];

function printReading(folder: string): void {
  printHeader('Read', ...SIZE_NAMES);
  for (const [name, extension, contentOf] of READ_FILES) {
    printGrowth(name, (arcs) => {
      const path = join(folder, `graph.${extension}`);
      writeFileSync(path, contentOf(arcs));
      const cost = measure(['read-one', path]);
      if (!(Math.abs(Number(cost.outcome) - arcs) <= 30))
        throw new Error(`${name}: ${cost.outcome}`);
      return [cost, statSync(path).size];
    });
  }
}

function printWriting(): void {
  printHeader('Write', ...SIZE_NAMES);
  for (const format of WRITTEN) {
    printGrowth(`\`.${format}\``, (arcs) => {
      const cost = measure(['write-one', format, String(arcs)]);
      if (typeof cost.outcome === 'string') throw new Error(`${format}: ${cost.outcome}`);
      return [cost, cost.outcome];
    });
  }
}

function printRefusals(folder: string): void {
  printHeader('Refused under a 256 MB heap', 'Cost');
  for (const [name, extension, contentOf, message] of HOSTILE_FILES) {
    const path = join(folder, `hostile.${extension}`);
    writeFileSync(path, contentOf());
    const cost = measure(['read-one', path], ['--max-old-space-size=256']);
    if (!message.test(String(cost.outcome))) throw new Error(`${name}: ${cost.outcome}`);
    printRow(name, shown(cost));
  }
}

const [task, subject = '', size] = process.argv.slice(2);
if (task === 'read-one') {
  console.log(JSON.stringify(await readCost(subject)));
} else if (task === 'write-one') {
  console.log(JSON.stringify(await writeCost(subject, Number(size))));
} else {
  const folder = mkdtempSync(join(tmpdir(), 'hardcheck-'));
  const tables = { read: printReading, write: printWriting, refuse: printRefusals };
  try {
    for (const [name, print] of Object.entries(tables)) {
      if (task === undefined || task === name) print(folder);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
