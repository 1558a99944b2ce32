import type { Claim } from '../core/claim.ts';
import type { Paper } from '../core/paper.ts';
import type { Verifier } from '../engine/certificates.ts';
import type { PaperPage } from './page/content.ts';

/** A paper that comes with hardcheck. Beside its claims it may bring a verifier and typesetting. */
export interface AuditedPaper extends Paper {
  readonly claims: readonly Claim[];
  readonly verifier: Verifier;
  /** Gives the paper's names their scripts, in text that is already escaped for LaTeX. */
  latex(text: string): string;
  loadPage(): Promise<PaperPage>;
}
