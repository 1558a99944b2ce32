import { isDeepStrictEqual } from 'node:util';
import { type Failure, list, need, ProofTrace, record, Unsound } from './proof-trace.ts';
import { APPROXIMATION_RULES } from './rules/approximations.ts';
import { BINARY_RULES } from './rules/binary.ts';
import { COLOR_CODING_RULES } from './rules/color-coding.ts';
import { LINEAR_PROGRAM_RULES } from './rules/linear-program.ts';
import { PACKING_RULES } from './rules/packing.ts';

const CERTIFICATE_VERSION = 1;

const RULES = new Map(
  Object.entries({
    ...LINEAR_PROGRAM_RULES,
    ...APPROXIMATION_RULES,
    ...COLOR_CODING_RULES,
    ...BINARY_RULES,
    ...PACKING_RULES,
  }),
);

export interface Certificate {
  readonly version: number;
  /** The id of a statement, or monotone/ALGORITHM. */
  readonly refutes: string;
  readonly case: Record<string, unknown>;
  readonly failed: Failure;
  readonly working: readonly string[];
}

function workThrough(refutes: string, given: unknown): ProofTrace {
  const rule = RULES.get(refutes);
  need(rule !== undefined, 'a statement that the verifier has a rule for');
  const trace = new ProofTrace(record(given, 'the case'));
  rule(trace);
  return trace;
}

/** Works through the case, and gives a certificate if the statement fails on it just as claimed. */
export function certify(
  refutes: string,
  given: unknown,
  failed: unknown,
  trace = workThrough(refutes, given),
): Certificate {
  need(trace.failures.length > 0, 'the statement to fail, but it holds on this case');
  const confirmed = trace.failures.find((failure) => isDeepStrictEqual(failure, failed));
  need(confirmed !== undefined, `"failed" to be ${JSON.stringify(trace.failures[0])}`);
  return {
    version: CERTIFICATE_VERSION,
    refutes,
    case: trace.read,
    failed: confirmed,
    working: trace.lines,
  };
}

/** The recomputed working, or why the certificate is wrong. */
export function verify(
  file: Record<string, unknown>,
): { working: readonly string[]; trusted?: readonly string[] } | { fault: string } {
  try {
    const trace = workThrough(String(file.refutes), file.case);
    const fresh = certify(String(file.refutes), file.case, file.failed, trace);
    need(
      isDeepStrictEqual(fresh.case, file.case),
      'a case with no part that the statement ignores',
    );
    const recorded = list(file.working, 'the working');
    for (const [index, line] of fresh.working.entries()) {
      need(line === recorded[index], `line ${index + 1} of the working to read: ${line}`);
    }
    need(recorded.length === fresh.working.length, 'no further line in the working');
    return {
      working: fresh.working,
      ...(trace.supposed.length > 0 && { trusted: trace.supposed }),
    };
  } catch (error) {
    if (error instanceof Unsound) return { fault: error.message };
    if (error instanceof Error && /Division by Zero/.test(error.message))
      return { fault: 'a formula divides by zero' };
    throw error;
  }
}
