import Blend from '@lucide/svelte/icons/blend';
import Warehouse from '@lucide/svelte/icons/warehouse';
import type { Component } from 'svelte';
import type { Catalogue } from '../../domain/language/catalogue.ts';
import CellarScreen from '../cellar/CellarScreen.svelte';
import type { Icon } from '../components/icon.ts';
import { cellarTexts } from '../messages/cellar.ts';
import { planTexts } from '../messages/plan.ts';
import PlanScreen from '../plan/PlanScreen.svelte';

export interface Screen {
  /** Its name in the address. */
  readonly id: string;
  readonly icon: Icon;
  readonly texts: Catalogue<{ readonly screenName: string }>;
  readonly view: Component<{ parameter?: string }>;
}

/** In the order of the navigation. The application opens on the first. */
export const SCREENS: readonly [Screen, ...Screen[]] = [
  { id: 'cellar', icon: Warehouse, texts: cellarTexts, view: CellarScreen },
  { id: 'plan', icon: Blend, texts: planTexts, view: PlanScreen },
];
