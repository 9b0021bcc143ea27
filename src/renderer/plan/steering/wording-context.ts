import { getWorkbench } from '../state/context.ts';
import { getWording } from '../wording-context.ts';
import { AdjustmentWording } from './adjustment-wording.ts';

/** Read it as `$derived.by(getAdjustmentWording())`. */
export function getAdjustmentWording(): () => AdjustmentWording {
  const [workbench, wording] = [getWorkbench(), getWording()];
  return () => new AdjustmentWording(workbench.planning, wording());
}
