import { LimitWording } from '../../../domain/plan/limits/wording.ts';
import { getWorkbench } from '../state/context.ts';
import { getWording } from '../wording-context.ts';

/** Read it as `$derived.by(getLimitWording())`. */
export function getLimitWording(): () => LimitWording {
  const [workbench, wording] = [getWorkbench(), getWording()];
  return () => new LimitWording(workbench.problem, wording());
}
