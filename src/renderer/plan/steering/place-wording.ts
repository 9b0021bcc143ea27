import { getWorkbench } from '../state/context.ts';
import { getWording } from '../wording-context.ts';
import { PlaceWording } from './places.ts';

/** Read it as `$derived.by(getPlaceWording())`. */
export function getPlaceWording(): () => PlaceWording {
  const [workbench, wording] = [getWorkbench(), getWording()];
  return () => new PlaceWording(workbench.basis, wording());
}
