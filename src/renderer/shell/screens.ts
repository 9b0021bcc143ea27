import Blend from '@lucide/svelte/icons/blend';
import FileUp from '@lucide/svelte/icons/file-up';
import TestTubes from '@lucide/svelte/icons/test-tubes';
import Warehouse from '@lucide/svelte/icons/warehouse';
import type { Component } from 'svelte';
import type { Catalogue } from '../../domain/language/catalogue.ts';
import AnalysesScreen from '../analyses/AnalysesScreen.svelte';
import { unsavedCells } from '../analyses/unsaved.svelte.ts';
import CellarScreen from '../cellar/CellarScreen.svelte';
import type { Icon } from '../components/icon.ts';
import ImportScreen from '../import/ImportScreen.svelte';
import { analysesTexts } from '../messages/analyses.ts';
import { cellarTexts } from '../messages/cellar.ts';
import { importTexts } from '../messages/import.ts';
import { planTexts } from '../messages/plan.ts';
import PlanScreen from '../plan/PlanScreen.svelte';

export interface Screen {
  /** Its name in the address. */
  readonly id: string;
  readonly icon: Icon;
  readonly texts: Catalogue<{ readonly screenName: string }>;
  readonly view: Component<{ parameter?: string }>;
  /** Work that waits on it, which the other screens do not take into account. */
  readonly hasUnsaved?: () => boolean;
}

/** In the order of the navigation. The application opens on the first. */
export const SCREENS: readonly [Screen, ...Screen[]] = [
  { id: 'cellar', icon: Warehouse, texts: cellarTexts, view: CellarScreen },
  {
    id: 'analyses',
    icon: TestTubes,
    texts: analysesTexts,
    view: AnalysesScreen,
    hasUnsaved: () => unsavedCells().days.length > 0,
  },
  { id: 'plan', icon: Blend, texts: planTexts, view: PlanScreen },
  { id: 'import', icon: FileUp, texts: importTexts, view: ImportScreen },
];
