import { mkdir, readdir, rm, rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '../../core/errors.ts';
import { writeWhole } from '../../formats/files.ts';

/** A folder that was empty or absent, and that can be put back so. */
export class NewFolder {
  private readonly written: string[] = [];
  private wasAbsent = false;

  constructor(private readonly path: string) {}

  async open(): Promise<void> {
    const refuse = (error: unknown): never => {
      throw new InputError(
        `${this.path}: cannot use this as a folder (${messageOf(error)}); choose another`,
      );
    };
    this.wasAbsent = (await mkdir(this.path, { recursive: true }).catch(refuse)) !== undefined;
    if ((await readdir(this.path).catch(refuse)).length === 0) return;
    throw new InputError(`${this.path}: this folder is not empty; name a new one`);
  }

  async write(name: string, content: string | Buffer): Promise<void> {
    const path = join(this.path, name);
    await writeWhole(path, content);
    this.written.push(path);
  }

  /** Removes only what was written here. It runs after an error, which its own must not hide. */
  async undo(): Promise<void> {
    await Promise.allSettled(this.written.map((path) => rm(path)));
    if (this.wasAbsent) await rmdir(this.path).catch(() => {});
  }
}
