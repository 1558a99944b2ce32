import { type Command, Option } from 'commander';
import { InputError, withContext } from '../core/errors.ts';
import { parseExact } from '../core/exact.ts';
import {
  flagOf,
  type OptionDefinition,
  type OptionDefinitions,
  type Options,
  optionValue,
} from '../core/options.ts';
import { type AnyReduction, optionsOf } from '../core/reduction.ts';

/** A reduction, an algorithm or a family, with the options that it declares. */
export interface OptionOwner {
  readonly id: string;
  readonly options: OptionDefinitions;
}

export function asOwner(reduction: AnyReduction): OptionOwner {
  return { id: reduction.id, options: optionsOf(reduction) };
}

/** A flag's text, for an option without a type. */
function byLooks(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  return /^-?[\d.]+(\/\d+)?$/.test(text) ? parseExact(text) : text;
}

/** The flags that declared options add to a command. Add them after the command's own. */
export class OptionFlags {
  private readonly flags = new Map<string, Option>();

  constructor(
    private readonly command: Command,
    owners: readonly OptionOwner[],
  ) {
    for (const { options } of owners) {
      for (const [name, definition] of Object.entries(options)) {
        const users = owners.filter((owner) => name in owner.options).map(({ id }) => id);
        if (!this.flags.has(name) && /^[A-Za-z][\w-]*$/.test(name))
          this.add(name, definition, users);
      }
    }
  }

  /** The names of the options whose flags were given. */
  given(): string[] {
    return [...this.flags.keys()].filter((name) => this.typed(name) !== undefined);
  }

  /** The values of those among `definitions` that were given. */
  read(definitions: OptionDefinitions): Options {
    const given = Object.entries(definitions).filter(([name]) => this.typed(name) !== undefined);
    return Object.fromEntries(
      given.map(([name, definition]) => {
        const [typed, flag] = [this.typed(name), this.spelled(name)];
        const isGuessed =
          typeof typed === 'string' &&
          !definition.choices &&
          [undefined, 'boolean'].includes(definition.type);
        return [
          name,
          optionValue(
            definition,
            isGuessed ? withContext(flag, () => byLooks(typed)) : typed,
            flag,
          ),
        ];
      }),
    );
  }

  /** A flag that nothing reads is refused, because ignoring it would answer another question. */
  refuseUnread(readers: readonly OptionOwner[]): void {
    const unread = this.given().find((name) => !readers.some(({ options }) => name in options));
    if (unread === undefined) return;
    const ids = readers.map(({ id }) => id);
    const verb = ids.length === 1 ? 'takes' : 'take';
    throw new InputError(`${ids.join(', ')} ${verb} no ${this.spelled(unread)}; leave it out`);
  }

  private add(
    name: string,
    { type, description, choices }: OptionDefinition,
    users: readonly string[],
  ): void {
    const plain = flagOf(name);
    // A name that the command uses itself, or that would read as a negation, gets a prefix.
    const isTaken =
      /^--(help$|no-)/.test(plain) || this.command.options.some(({ long }) => long === plain);
    const flag = isTaken ? `--option-${plain.slice(2)}` : plain;
    const shown = users.length > 3 ? [...users.slice(0, 3), '…'] : users;
    const words = [description, type === 'text' && choices?.join(', '), `for ${shown.join(', ')}`];
    const option = new Option(
      type === 'boolean' ? flag : `${flag} <value>`,
      words.filter(Boolean).join('; '),
    );
    const negation =
      type === 'boolean' ? [new Option(`--no-${flag.slice(2)}`, `the opposite of ${flag}`)] : [];
    for (const each of [option, ...negation])
      this.command.addOption(each.helpGroup('Declared options:'));
    this.flags.set(name, option);
  }

  private typed(name: string): unknown {
    const option = this.flags.get(name);
    return option && this.command.getOptionValue(option.attributeName());
  }

  private spelled(name: string): string {
    const flag = this.flags.get(name)?.long ?? flagOf(name);
    return this.typed(name) === false ? `--no-${flag.slice(2)}` : flag;
  }
}
