import { InputError, messageOf, withContext } from '../core/errors.ts';
import { decode } from './decode.ts';
import { placeOf, readBytes } from './files.ts';

/** Reads a shard or a certificate: JSON that we wrote, whose numbers are all small and whole. */
export async function readStoredJson(path: string): Promise<unknown> {
  const bytes = await readBytes(path);
  return withContext(placeOf(path), () => {
    const { text } = decode(bytes);
    try {
      return JSON.parse(text);
    } catch (error) {
      const [cause] = messageOf(error).split('\n');
      throw new InputError(
        `it is cut off or is no JSON (${cause}); have "hardcheck check" write it again`,
      );
    }
  });
}
