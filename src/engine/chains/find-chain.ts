import { uniq } from 'es-toolkit';
import { InputError } from '../../core/errors.ts';
import { range } from '../../core/lists.ts';
import { flagOf, type OptionDefinitions, type Options } from '../../core/options.ts';
import { isSameProblem, type Posed, type Problem } from '../../core/problem.ts';
import { type AnyReduction, optionsOf } from '../../core/reduction.ts';
import { type AppliedChain, type ChainLink, extended, joinLinks } from './chains.ts';

type Chain = readonly AnyReduction[];

/** Steps of the search. Only a web of reductions that nearly all refuse the instance takes so many. */
const MAX_STEPS = 100_000;

/** Breadth-first search: how many reductions lead from one of `first` to each that can be reached. */
function distances(
  among: Chain,
  first: Chain,
  follows: (earlier: AnyReduction, later: AnyReduction) => boolean,
): Map<AnyReduction, number> {
  const lengths = new Map(first.map((reduction) => [reduction, 1]));
  for (const [earlier, length] of lengths) {
    for (const later of among)
      if (!lengths.has(later) && follows(earlier, later)) lengths.set(later, length + 1);
  }
  return lengths;
}

function feeds(first: AnyReduction, second: AnyReduction): boolean {
  return isSameProblem(first.target, second.source);
}

/** For each reduction on some way from `from` to `to`, the least number of links from it to the end. */
function linksToEnd(from: Problem, to: Problem, among: Chain): Map<AnyReduction, number> {
  if (isSameProblem(from, to)) {
    throw new InputError(`it is an instance of ${to.id} already; name the reductions with --via`);
  }
  const reached = [
    ...distances(
      among,
      among.filter(({ source }) => isSameProblem(source, from)),
      feeds,
    ).keys(),
  ];
  const last = reached.filter(({ target }) => isSameProblem(target, to));
  if (last.length > 0) return distances(reached, last, (later, earlier) => feeds(earlier, later));
  const ends = uniq(reached.map(({ target }) => target.id)).filter(
    (id) => id !== from.id && id !== to.id,
  );
  const remedy = ends.length > 0 ? `choose from ${ends.join(', ')}` : 'none starts there';
  throw new InputError(`no chain of reductions leads from ${from.id} to ${to.id}; ${remedy}`);
}

/** Runs chains on one instance: each start that they share only once, and none that it has refused. */
class Follower {
  private readonly known = new Map<string, ChainLink[] | InputError>();

  constructor(
    private readonly source: unknown,
    private readonly options: Options,
  ) {}

  hasRefused(chain: Chain): boolean {
    return this.known.get(keyOf(chain)) instanceof InputError;
  }

  links(chain: Chain): ChainLink[] | InputError {
    const last = chain.at(-1);
    if (last === undefined) return [];
    const links =
      this.known.get(keyOf(chain)) ?? this.extended(this.links(chain.slice(0, -1)), last);
    this.known.set(keyOf(chain), links);
    return links;
  }

  private extended(links: ChainLink[] | InputError, next: AnyReduction): ChainLink[] | InputError {
    try {
      return links instanceof InputError ? links : extended(links, next, this.source, this.options);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }
}

function keyOf(chain: Chain): string {
  return JSON.stringify(chain.map(({ id }) => id));
}

/** The chains that use no reduction twice, one at a time: by length, then in the order of the list. */
function* chainsBetween(
  from: Problem,
  among: Chain,
  toEnd: ReadonlyMap<AnyReduction, number>,
  follower: Follower,
): Generator<Chain> {
  const usable = among.filter((reduction) => toEnd.has(reduction));
  let steps = 0;
  function* completions(start: Chain, length: number): Generator<Chain> {
    if (start.length === length) return yield start;
    const end = start.at(-1)?.target ?? from;
    for (const next of usable) {
      if (++steps > MAX_STEPS * usable.length || follower.hasRefused(start)) return;
      const fits =
        start.length + (toEnd.get(next) ?? 0) <= length && isSameProblem(next.source, end);
      if (fits && !start.includes(next)) yield* completions([...start, next], length);
    }
  }
  for (const length of range(1, usable.length)) yield* completions([], length);
}

/**
 * The shortest chain to the problem `to` that takes this instance and these options, and whose
 * guarantee holds for it. Failing that, the shortest whose maps run. A tie goes to the reductions
 * that come first in `among`. `read` gives the options as the reductions on the way define them.
 */
export function findChain(
  { problem, instance }: Posed,
  to: Problem,
  among: Chain,
  wanted: readonly string[] = [],
  read: (definitions: OptionDefinitions) => Options = () => ({}),
): AppliedChain {
  const toEnd = linksToEnd(problem, to, among);
  // An option that nothing reads would be ignored, and that would answer another question.
  const takesAll = (chain: Chain): boolean =>
    wanted.every((name) => chain.some(({ options }) => options.includes(name)));
  const onTheWay = among.filter((reduction) => toEnd.has(reduction));
  const options = read(optionsOf(...onTheWay));
  const follower = new Follower(instance, options);
  let unguaranteed: AppliedChain | undefined;
  let firstRefusal: string | undefined;
  for (const chain of takesAll(onTheWay) ? chainsBetween(problem, among, toEnd, follower) : []) {
    if (!takesAll(chain)) continue;
    const links = follower.links(chain);
    if (links instanceof InputError) {
      firstRefusal ??= links.message;
      continue;
    }
    const applied = joinLinks(links);
    if (applied.guarantee.holds) return applied;
    unguaranteed ??= applied;
  }
  if (unguaranteed !== undefined) return unguaranteed;
  const none = `no chain from ${problem.id} to ${to.id} takes`;
  throw new InputError(
    firstRefusal === undefined
      ? `${none} ${wanted.map(flagOf).join(' and ')}; leave it out`
      : `${none} this instance (see "hardcheck list" for what each step needs); the shortest fails thus: ${firstRefusal}`,
  );
}
