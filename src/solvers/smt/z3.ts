import { messageOf } from '../../core/errors.ts';
import { type Exact, parseExact } from '../../core/exact.ts';
import type { Term } from './terms.ts';

type Api = Awaited<ReturnType<typeof import('z3-solver').init>>;

export type Answer =
  | { readonly outcome: 'unsat' }
  /** `values` is missing when one of them is irrational. */
  | { readonly outcome: 'sat'; readonly values: ReadonlyMap<string, Exact> | undefined }
  | { readonly outcome: 'unknown'; readonly reason: string };

/** Z3 counts steps, so an answer does not depend on load. The clock only ends a hang. */
const STEPS = 20_000_000;
const MILLISECONDS = 60_000;
const [UNSAT, SAT] = [-1, 1];

let running: Promise<{ api: Api; context: ReturnType<Api['Z3']['mk_context']> }> | undefined;

async function open(): NonNullable<typeof running> {
  const api = await (await import('z3-solver')).init();
  return { api, context: api.Z3.mk_context(api.Z3.mk_config()) };
}

/** Whether real values of the variables meet all the formulas. One call at a time. */
export async function satisfy(
  variables: readonly string[],
  formulas: readonly Term[],
  steps = STEPS,
): Promise<Answer> {
  running ??= open();
  const opened = await running.catch(messageOf);
  if (typeof opened === 'string')
    return { outcome: 'unknown', reason: `Z3 did not load: ${opened}` };
  const {
    api: { Z3 },
    context,
  } = opened;
  const name = (text: string): ReturnType<typeof Z3.mk_string_symbol> =>
    Z3.mk_string_symbol(context, text);
  const solver = Z3.mk_solver_from_tactic(context, Z3.mk_tactic(context, 'qfnra-nlsat'));
  Z3.solver_inc_ref(context, solver);
  try {
    Z3.update_param_value(context, 'rlimit', String(steps));
    Z3.update_param_value(context, 'timeout', String(MILLISECONDS));
    const script = [
      ...variables.map((variable) => `(declare-const ${variable} Real)`),
      ...formulas.map((formula) => `(assert ${formula})`),
    ];
    Z3.solver_from_string(context, solver, script.join('\n'));
    const error = Z3.get_error_code(context);
    if (error !== 0)
      return { outcome: 'unknown', reason: `Z3: ${Z3.get_error_msg(context, error)}` };

    const outcome: number = await Z3.solver_check(context, solver);
    if (outcome === UNSAT) return { outcome: 'unsat' };
    if (outcome !== SAT) {
      return {
        outcome: 'unknown',
        reason: `Z3 gave up: ${Z3.solver_get_reason_unknown(context, solver)}`,
      };
    }
    const model = Z3.solver_get_model(context, solver);
    Z3.model_inc_ref(context, model);
    const values = new Map<string, Exact>();
    for (const variable of variables) {
      const symbol = Z3.mk_const(context, name(variable), Z3.mk_real_sort(context));
      const value = Z3.model_eval(context, model, symbol, true);
      if (value === null || Z3.is_algebraic_number(context, value)) continue;
      values.set(variable, parseExact(Z3.get_numeral_string(context, value)));
    }
    Z3.model_dec_ref(context, model);
    return { outcome: 'sat', values: values.size === variables.length ? values : undefined };
  } catch (error) {
    return { outcome: 'unknown', reason: `Z3: ${messageOf(error)}` };
  } finally {
    Z3.solver_dec_ref(context, solver);
  }
}

let lastUse: Promise<unknown> = Promise.resolve();

/** Runs `action` once no other is using Z3, and closes Z3 after it. */
export function withZ3<T>(action: () => Promise<T>): Promise<T> {
  const use = lastUse.then(action).finally(closeZ3);
  lastUse = use.catch(() => {});
  return use;
}

/** Z3's threads would keep the process alive. */
export async function closeZ3(): Promise<void> {
  const closing = running;
  running = undefined;
  (await closing?.catch(() => undefined))?.api.em.PThread.terminateAllThreads();
}
