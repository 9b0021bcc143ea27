import { createContext } from 'svelte';
import type { Wording } from '../../domain/plan/wording.ts';

/** Whatever shows a problem or a plan reads it as `$derived.by(getWording())`. */
export const [getWording, setWording] = createContext<() => Wording>();
