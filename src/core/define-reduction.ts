import { type Conditions, conditionsIn } from './condition.ts';
import { InputError, withContext } from './errors.ts';
import { refuseUnknownFields, requireFields } from './fields.ts';
import type { AnyGuarantee } from './guarantee.ts';
import { lookUp } from './lookup.ts';
import { type DeclaredOptions, optionDefinitions } from './options.ts';
import { requireProblem } from './problem.ts';
import type { AnyReduction, CompleteReduction, Reduction, Step } from './reduction.ts';

const DEFAULTS = {
  reference: '',
  options: [],
  sourceClass: [],
  targetClass: [],
  hypotheses: [],
  growth: [],
} as const;

type Definition<R extends AnyReduction, SI, TI, Declared = DeclaredOptions> = Omit<
  R,
  keyof typeof DEFAULTS
> &
  Partial<Pick<R, 'reference' | 'growth'>> & {
    /** The choices that the construction leaves open. The maps find them in `options`. */
    readonly options?: Declared;
    readonly sourceClass?: Conditions<SI>;
    readonly targetClass?: Conditions<TI>;
    readonly hypotheses?: Conditions<Step<SI, TI>>;
  };

/** What `defineReduction` takes: a `Reduction` whose lists and `reference` may be left out. */
export type ReductionDefinition<SI, SS, TI, TS, Declared = readonly string[]> = Definition<
  AnyReduction<SI, SS, TI, TS>,
  SI,
  TI,
  Declared
>;

const FIELDS = [
  'optionDefinitions',
  'id',
  'source',
  'target',
  'guarantee',
  'instance',
  'forward',
  'back',
  'search',
  'prefetch',
  'instances',
];

const KINDS = [
  { id: 'decision', needs: [], takes: ['source', 'target', 'witnesses'] },
  { id: 'optimum', needs: [], takes: ['slope', 'offset'] },
  { id: 'affine', needs: [], takes: ['slope', 'offset'] },
  { id: 'gap', needs: ['yes', 'no'], takes: [] },
  { id: 'strict', needs: [], takes: [] },
  { id: 'l-reduction', needs: ['alpha', 'beta'], takes: [] },
  { id: 'inequalities', needs: [], takes: ['optima', 'forward', 'back'] },
  { id: 'bounds', needs: ['forward', 'back'], takes: [] },
];

/** The solution maps without which a part of the guarantee would pass unchecked. */
function mapsNeededBy(guarantee: AnyGuarantee): string[] {
  if (guarantee.kind === 'strict' || guarantee.kind === 'l-reduction') return ['back'];
  if (guarantee.kind === 'affine') return ['forward', 'back'];
  return ['forward', 'back'].filter((map) => map in guarantee);
}

function refuseBadGuarantee(guarantee: AnyGuarantee): void {
  if (guarantee.kind === undefined && guarantee.back === undefined) {
    throw new InputError(
      `give an object whose kind is one of ${KINDS.map(({ id }) => id).join(', ')}`,
    );
  }
  const { needs, takes } = lookUp('kind', KINDS, String(guarantee.kind ?? 'bounds'));
  refuseUnknownFields(guarantee, ['kind', ...needs, ...takes]);
  requireFields(guarantee, needs);
  if (guarantee.kind === 'gap') {
    for (const side of ['yes', 'no'] as const) {
      withContext(side, () => requireFields(guarantee[side], ['source', 'target']));
    }
  }
  if (guarantee.kind === 'inequalities' && !takes.some((rule) => rule in guarantee)) {
    throw new InputError(`it promises nothing; give one of ${takes.join(', ')}`);
  }
}

function refuseBadGrowth({ growth = [] }: Pick<Partial<AnyReduction>, 'growth'>): void {
  if (!Array.isArray(growth)) throw new InputError('growth is no list; put it in [ ]');
  for (const item of growth.map(Object)) {
    withContext('growth', () => requireFields(item, ['measure', 'formula', 'atMost']));
  }
}

function declaredOptions(options: DeclaredOptions = []): Partial<AnyReduction> {
  if (Array.isArray(options)) return { options };
  return { options: Object.keys(options), optionDefinitions: optionDefinitions(options) };
}

/** With `bounds` and both maps, the result is a `BoundedReduction`. */
export function defineReduction<SI, SS, TI, TS>(
  definition: Definition<Reduction<SI, SS, TI, TS>, SI, TI>,
): Reduction<SI, SS, TI, TS>;
/** @internal A definition with both maps gives a reduction that is known to have them. */
export function defineReduction<SI, SS, TI, TS>(
  definition: Definition<CompleteReduction<SI, SS, TI, TS>, SI, TI>,
): CompleteReduction<SI, SS, TI, TS>;
/**
 * Defines a reduction by its maps and its guarantee. It refuses a definition that could not be
 * checked as it was meant.
 *
 * @param definition - Its id, its two problems, the instance map, the solution maps and the guarantee.
 * @returns A reduction for `check`, `compose` and `reduce`, or for a module to export.
 * @example
 * export default defineReduction({
 *   id: 'independent-set-to-vertex-cover',
 *   source: independentSet,
 *   target: vertexCover,
 *   guarantee: { kind: 'affine', slope: -1, offset: ({ source }) => source.vertices.length },
 *   instance: (graph) => graph,
 *   forward: ({ source }, chosen) => source.vertices.filter((v) => !chosen.includes(v)),
 *   back: ({ source }, cover) => source.vertices.filter((v) => !cover.includes(v)),
 * });
 */
export function defineReduction<SI, SS, TI, TS>(
  definition: ReductionDefinition<SI, SS, TI, TS, DeclaredOptions>,
): AnyReduction<SI, SS, TI, TS>;
export function defineReduction(
  definition: ReductionDefinition<unknown, unknown, unknown, unknown, DeclaredOptions>,
): AnyReduction {
  return withContext(`reduction ${definition.id ?? 'without an id'}`, () => {
    refuseUnknownFields(definition, [...FIELDS, ...Object.keys(DEFAULTS)]);
    requireFields(definition, ['id', 'source', 'target', 'guarantee', 'instance']);
    for (const side of ['source', 'target'] as const) requireProblem(definition[side], side);
    refuseBadGrowth(definition);
    withContext('guarantee', () => refuseBadGuarantee(definition.guarantee));
    withContext('for its guarantee', () =>
      requireFields(definition, mapsNeededBy(definition.guarantee)),
    );
    return {
      ...DEFAULTS,
      ...definition,
      options: [],
      ...declaredOptions(definition.options),
      sourceClass: conditionsIn('sourceClass', definition.sourceClass),
      targetClass: conditionsIn('targetClass', definition.targetClass),
      hypotheses: conditionsIn('hypotheses', definition.hypotheses),
      instance: (source, options = {}) => definition.instance(source, options),
    };
  });
}
