import type { Failure } from '../../../domain/failures/failure.ts';
import { MOST_VARIANTS, type Notebook, type Variant } from '../../../domain/scenario/notebook.ts';
import { withVariant } from '../../../domain/tasting/variants.ts';
import type { Workbench } from '../state/workbench.svelte.ts';

/** Writes a variant in the notebook, with any other changes to it, or says why not. */
export function keepVariant(
  workbench: Workbench,
  variant: Variant,
  changes: Partial<Notebook> = {},
): Failure | undefined {
  const notebook = withVariant(workbench.steering.notebook, variant);
  if (!notebook) return { code: 'tasting.notebookFull', params: { limit: MOST_VARIANTS } };
  workbench.annotate({ ...notebook, ...changes });
  return undefined;
}
