import { builtIn } from '../builtin.ts';
import { type Registry, registryOf } from '../core/registry.ts';
import type { Subject } from '../engine/checkable.ts';
import { EXIT, type Streams } from './streams.ts';

/** What `--module` has loaded. */
export interface UserModules {
  readonly paths: readonly string[];
  /** Those and what they import, as absolute paths. Installed packages are left out. */
  readonly files: readonly string[];
  readonly title: string;
  readonly checksum: string;
  /** Their exports alone. */
  readonly registry: Registry;
  /** In the order in which they are exported. */
  readonly checkables: readonly Subject[];
}

/** What a command talks to, and what it can name. */
export class Context {
  exitCode: number = EXIT.done;

  /** Without the paper's claims. */
  readonly registry: Registry;

  constructor(
    readonly streams: Streams,
    readonly modules?: UserModules,
  ) {
    this.registry = registryOf(modules?.registry ?? {}, builtIn);
  }

  /** Prints a command's result, in the one form that was asked for. */
  result(flags: { json?: boolean }, forms: { json(): unknown; text(): string }): void {
    this.streams.out(`${flags.json ? JSON.stringify(forms.json(), null, 2) : forms.text()}\n`);
  }

  note(text: string): void {
    this.streams.err(`note: ${text}\n`);
  }
}
