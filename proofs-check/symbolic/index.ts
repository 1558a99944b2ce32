import type { Form } from '../../src/problems/auction/symbolic/form.ts';
import { BINARY_FORMS } from './binary-forms.ts';
import { PACKING_FORMS } from './packing-forms.ts';
import { RATIO_FORMS } from './ratio-forms.ts';

/** By the id of the statement that each one restates. */
export const FORMS: ReadonlyMap<string, Form> = new Map(
  Object.entries({ ...RATIO_FORMS, ...BINARY_FORMS, ...PACKING_FORMS }),
);
