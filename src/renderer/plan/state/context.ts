import { createContext } from 'svelte';
import type { Workbench } from './workbench.svelte.ts';

/** The workbench of the page. A page lasts no longer than its workbench. */
export const [getWorkbench, setWorkbench] = createContext<Workbench>();
