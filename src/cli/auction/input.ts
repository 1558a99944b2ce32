import { InputError } from '../../core/errors.ts';
import type { Posed } from '../../core/problem.ts';
import { placeOf } from '../../formats/files.ts';
import type { Auction } from '../../problems/auction/model.ts';
import { auctionIn } from '../../problems/auction/problems.ts';
import type { Context } from '../context.ts';
import { type InstanceFlags, loadInstance } from '../instance-input.ts';

export async function loadAuction(
  path: string,
  flags: InstanceFlags,
  context: Context,
): Promise<Posed & { instance: Auction }> {
  const file = await loadInstance(path, flags, context);
  const { problem } = file;
  const instance = auctionIn(file);
  if (instance !== undefined) return { problem, instance };
  throw new InputError(
    `${placeOf(path)}: this is an instance of ${problem.id}, which has no bids; give an auction, or make one with "hardcheck reduce"`,
  );
}
