import type { Verifier } from '../../src/engine/certificates.ts';
import { Unsound } from '../verifier/proof-trace.ts';
import { certify, verify } from '../verifier/verify.ts';
import { WITNESSES } from './witnesses.ts';

export const verifier: Verifier = {
  certify({ refutes, case: given, failed }) {
    try {
      return { certificate: certify(refutes, given, failed) };
    } catch (error) {
      if (error instanceof Unsound) return { fault: error.message };
      throw error;
    }
  },
  verify,
  witnessOf: (claimId) => WITNESSES.get(claimId)?.(),
};
