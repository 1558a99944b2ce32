#!/usr/bin/env node
import type { Streams } from './streams.ts';

// Taken now, as a user's module is not allowed to call it.
const exit = process.exit.bind(process);

// A reader such as `head` may close the pipe early, which is no error of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') exit();
  process.stderr.write(`hardcheck: standard output cannot be written: ${error.message}\n`);
  exit(2);
});

const { npm_lifecycle_event: script, npm_package_name: owner } = process.env;

const streams: Streams = {
  // Bound now, as standard output is diverted while a user's module is loaded.
  out: process.stdout.write.bind(process.stdout),
  err: (text) => process.stderr.write(text),
  interactive: process.stderr.isTTY === true,
  program: script === 'start' && owner === 'hardcheck' ? 'npm start --' : 'hardcheck',
};

const args = process.argv.slice(2);
// These need next to no memory.
const staysHere = args.some((arg) => /^(--help|-h|--version|-V)$/.test(arg)) || args[0] === 'list';
process.exitCode = await (staysHere
  ? (await import('./run.ts')).run(args, streams)
  : (await import('./command-thread.ts')).runOnThread(args, streams));

// A user's module may have left a timer running.
process.stderr.write('', () => process.stdout.write('', () => process.exit()));
