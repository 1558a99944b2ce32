import { withContext } from '../core/errors.ts';
import type { Registry } from '../core/registry.ts';
import { decode } from './decode.ts';
import { extensionOf, placeOf, readBytes } from './files.ts';
import { fromOwnJson, type InstanceFile, type ReadOptions } from './instance-file.ts';
import { parseJson } from './json/parse.ts';

/** An object, and not graphology's. Only a shortcut: `instanceFromText` reads our JSON too. */
function isSurelyOwnJson(text: string): boolean {
  return /^\s*\{\s*"/.test(text) && !text.includes('"nodes"');
}

/** Reads an instance in any format that its content shows. The path "-" is standard input. */
export async function readInstanceFile(
  path: string,
  registry: Registry,
  options: ReadOptions = {},
): Promise<InstanceFile> {
  const bytes = await readBytes(path);
  const place = placeOf(path);
  const decoded = withContext(place, () => decode(bytes, options.encoding));
  if (options.format === undefined && isSurelyOwnJson(decoded.text)) {
    return withContext(place, () => fromOwnJson(parseJson(decoded), registry, options));
  }
  // A small command on our own JSON should not wait for a dozen other readers to load.
  const { instanceFromText } = await import('./any-format.ts');
  return withContext(place, () => instanceFromText(decoded, registry, options, extensionOf(path)));
}
