import { execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { lstat, open, readdir, readFile, rm, symlink, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LIMITS } from '../../src/core/limits.ts';
import { writeWhole } from '../../src/formats/files.ts';
import { readSolution } from '../../src/formats/read-solution.ts';
import { readBuiltIn } from '../built-in.ts';
import { auction, read } from './helpers.ts';

let folder: string;
let path: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'hardcheck-'));
  path = join(folder, 'file.json');
});

afterEach(async () => {
  vi.restoreAllMocks();
  await rm(folder, { recursive: true });
});

test('errors name the file, and the content decides its format', async () => {
  await expect(readBuiltIn(path)).rejects.toThrow(`${path}: there is no such file`);
  await expect(readBuiltIn(folder)).rejects.toThrow(`${folder}: this is a directory`);
  await writeFile(path, 'p edge 2 1\ne 1 3\n');
  await expect(readBuiltIn(path)).rejects.toThrow(`${path}: line 2: "3" is no vertex`);
  await expect(readSolution(path, read(auction()))).rejects.toThrow(`${path}: line 1`);
});

test('a file past the limit is refused', async () => {
  await writeFile(path, '');
  await truncate(path, LIMITS.fileBytes + 1);
  await expect(readBuiltIn(path)).rejects.toThrow(/larger than 256 MiB/);
});

test('"-" is standard input, once', async () => {
  const input = Readable.from([Buffer.from(auction())]);
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(input as typeof process.stdin);
  const file = await readBuiltIn('-');
  await expect(readSolution('-', file)).rejects.toThrow(/^standard input: .* read already/);
});

test('writing replaces a file through a link, and leaves nothing else behind', async () => {
  const link = join(folder, 'link');
  await writeWhole(path, 'old and long');
  await symlink(path, link);
  await writeWhole(link, 'new');
  expect(await readFile(path, 'utf8')).toBe('new');
  expect((await readdir(folder)).sort()).toEqual(['file.json', 'link']);
});

test('writing names a missing folder and a directory', async () => {
  await expect(writeWhole(join(path, 'x'), '')).rejects.toThrow(`there is no folder ${path}`);
  await expect(writeWhole(folder, '')).rejects.toThrow(`${folder}: this is a directory`);
});

test('a fifo is written to, not replaced', async () => {
  execFileSync('mkfifo', [path]);
  const [received] = await Promise.all([readFile(path, 'utf8'), writeWhole(path, 'text')]);
  expect([received, (await lstat(path)).isFIFO()]).toEqual(['text', true]);
});

test('a redirection keeps what it already holds', async () => {
  await writeFile(path, 'first ');
  const handle = await open(path, 'a');
  await writeWhole(`/dev/fd/${handle.fd}`, 'second');
  await handle.close();
  expect(await readFile(path, 'utf8')).toBe('first second');
});
