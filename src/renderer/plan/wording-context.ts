import { createContext } from 'svelte';
import type { Wording } from './wording.ts';

/** Whatever shows a problem or a plan reads it as `$derived.by(getWording())`. */
export const [getWording, setWording] = createContext<() => Wording>();
