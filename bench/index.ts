// Prints the tables of docs/performance.md and docs/generating.md. Usage: npm run bench [-- PART…]
import { lookUp } from '../src/core/lookup.ts';
import { benchAlgorithms } from './algorithms.ts';
import { benchStartUp, benchSweep } from './commands.ts';
import { benchEngine } from './engine.ts';
import { benchFamilies, benchSources } from './families.ts';
import { benchPlanted } from './planted.ts';
import { benchAgainstPeers, benchLargeAuctions, benchSnarks } from './solver.ts';

const PARTS = [
  { id: 'peers', run: benchAgainstPeers },
  { id: 'large', run: benchLargeAuctions },
  { id: 'snarks', run: benchSnarks },
  { id: 'sweep', run: benchSweep },
  { id: 'engine', run: benchEngine },
  { id: 'start-up', run: benchStartUp },
  { id: 'algorithms', run: benchAlgorithms },
  { id: 'families', run: benchFamilies },
  { id: 'sources', run: benchSources },
  { id: 'planted', run: benchPlanted },
];

const named = process.argv.slice(2).map((id) => lookUp('part', PARTS, id));
for (const { run } of named.length > 0 ? named : PARTS) await run();
