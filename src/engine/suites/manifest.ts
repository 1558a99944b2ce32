import { InputError, quote } from '../../core/errors.ts';
import { type Exact, formatExact } from '../../core/exact.ts';
import { exactField, fileNameField, itemsField, wrongValue } from '../../core/fields.ts';
import { isObject, type JsonObject } from '../../core/json.ts';
import { at, firstRepeat } from '../../core/lists.ts';
import { readStored, sha256Field, storedText } from './stored.ts';

export const MANIFEST = 'manifest.json';

/** An instance of a suite. Its files are NAME.json and, on request, NAME.lp and NAME.mps. */
export interface Entry {
  readonly name: string;
  /** By the file's extension. */
  readonly sha256: Readonly<Record<string, string>> & { readonly json: string };
  readonly optimum?: Exact;
}

export interface WrittenEntry extends Entry {
  readonly problem: string;
  readonly recipe?: JsonObject;
}

export interface Manifest {
  /** The optima and recipes are in answer files. */
  readonly blind: boolean;
  readonly entries: readonly Entry[];
}

export function manifestText(blind: boolean, entries: readonly WrittenEntry[]): string {
  const instances = entries.map(({ name, problem, recipe, sha256, optimum }) => ({
    name,
    problem,
    recipe,
    sha256,
    optimum: optimum && formatExact(optimum),
  }));
  return storedText('suite', { blind, instances });
}

function checksumsFromJson(value: unknown, field: string): Entry['sha256'] {
  if (!isObject(value)) throw wrongValue(value, field, 'an object with a checksum for each format');
  const checksums = Object.entries(value).map(([format, checksum]) => [
    fileNameField(format, field),
    sha256Field(checksum, `${field}.${format}`),
  ]);
  return { ...Object.fromEntries(checksums), json: sha256Field(value.json, `${field}.json`) };
}

function entryFromJson(value: unknown, field: string): Entry {
  if (!isObject(value)) throw wrongValue(value, field, 'an object with name and sha256');
  const { name, sha256, optimum } = value;
  return {
    name: fileNameField(name, `${field}.name`),
    sha256: checksumsFromJson(sha256, `${field}.sha256`),
    ...(optimum !== undefined && { optimum: exactField(optimum, `${field}.optimum`) }),
  };
}

export function readManifest(path: string): Promise<Manifest> {
  return readStored(path, 'suite', ({ blind, instances }) => {
    const entries = itemsField(instances, 'instances', 'instances', entryFromJson);
    const [, again] = firstRepeat(entries.map(({ name }) => name)) ?? [];
    if (again === undefined) return { blind: blind === true, entries };
    throw new InputError(
      `instances[${again}].name: ${quote(at(entries, again).name)} is repeated; list each instance once`,
    );
  });
}
