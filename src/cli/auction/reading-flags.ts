import { type Command, Option } from 'commander';
import { InputError, withContext } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { optionValue } from '../../core/options.ts';
import { decode } from '../../formats/decode.ts';
import { placeOf, readBytes } from '../../formats/files.ts';
import type { WeightedReading } from '../../formats/instance-file.ts';
import type { SlotOptions } from '../../problems/auction/files/as-auction.ts';
import { auctionReading } from '../../problems/auction/files/weighted-reading.ts';
import { WINDOW } from '../../problems/auction/options.ts';
import type { Context } from '../context.ts';
import { exactFlag, wholeFlag } from '../flags.ts';

export interface AuctionReadingFlags extends SlotOptions {
  /** The path of a table of ads, which makes a graph the contextual graph of an auction. */
  ads?: string;
}

export function addAuctionReading(command: Command): void {
  const window = (text: string): unknown => optionValue(WINDOW, text, '--ads-window');
  const options = [
    new Option('--ads <table>', 'a CSV table of ads; the weights become their γ').conflicts([
      'as',
      'threshold',
    ]),
    new Option('--ads-slots <K>', 'default: one for each Λ, or else for each ad').argParser(
      wholeFlag(1, LIMITS.items),
    ),
    new Option('--ads-prominence <Λ,Λ,…>', 'default: 1 for each slot').argParser((text) =>
      text.split(',').map(exactFlag),
    ),
    new Option('--ads-window <c>', 'a number or K; default: 1').argParser(window),
    new Option('--ads-reset', 'an empty slot has γ = 1'),
  ];
  for (const option of options)
    command.addOption(option.helpGroup('Reading a graph as an auction:'));
}

/** Nothing without `--ads`. */
export async function weightedReading(
  flags: AuctionReadingFlags & { encoding?: string },
  context: Context,
): Promise<WeightedReading | undefined> {
  const { ads: path, encoding } = flags;
  if (path === undefined) {
    const stray = (['Slots', 'Prominence', 'Window', 'Reset'] as const).find(
      (name) => flags[`ads${name}`] !== undefined,
    );
    if (stray === undefined) return undefined;
    throw new InputError(
      `--ads-${stray.toLowerCase()} needs --ads TABLE; add it, or leave this out`,
    );
  }
  const { readAds } = await import('../../problems/auction/files/ads.ts');
  const bytes = await readBytes(path);
  const notes: string[] = [];
  const ads = withContext(placeOf(path), () => readAds(decode(bytes, encoding), notes));
  for (const note of notes) context.note(`--ads ${placeOf(path)}: ${note}`);
  return auctionReading(ads, flags);
}
