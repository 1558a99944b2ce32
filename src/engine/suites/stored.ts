import { createHash } from 'node:crypto';
import { InputError, withContext } from '../../core/errors.ts';
import { checkVersion, wrongValue } from '../../core/fields.ts';
import { isObject, type JsonObject } from '../../core/json.ts';
import { decode } from '../../formats/decode.ts';
import { readBytes } from '../../formats/files.ts';
import { parseJson } from '../../formats/json/parse.ts';

/** Of both manifests and answer files. */
const VERSION = 1;

type Kind = 'suite' | 'answer';

export function sha256Of(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('hex');
}

export function sha256Field(value: unknown, field: string): string {
  if (typeof value === 'string' && /^[0-9a-f]{64}$/i.test(value)) return value.toLowerCase();
  throw wrongValue(value, field, 'a SHA-256 checksum of 64 hexadecimal digits');
}

export function storedText(kind: Kind, fields: JsonObject): string {
  return `${JSON.stringify({ version: VERSION, kind, ...fields }, null, 2)}\n`;
}

/** Fields that `read` does not ask for are ignored, so that a later release may add some. */
export async function readStored<T>(
  path: string,
  kind: Kind,
  read: (fields: JsonObject) => T,
): Promise<T> {
  const bytes = await readBytes(path);
  return withContext(path, () => {
    const json = parseJson(decode(bytes));
    if (!isObject(json) || json.kind !== kind) {
      throw new InputError(
        `its "kind" is not "${kind}"; give the file that "hardcheck suite" wrote`,
      );
    }
    checkVersion(json.version, VERSION);
    return read(json);
  });
}
