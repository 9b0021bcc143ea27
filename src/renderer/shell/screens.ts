import Blend from '@lucide/svelte/icons/blend';
import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
import ClipboardList from '@lucide/svelte/icons/clipboard-list';
import FileUp from '@lucide/svelte/icons/file-up';
import Route from '@lucide/svelte/icons/route';
import ScrollText from '@lucide/svelte/icons/scroll-text';
import Settings from '@lucide/svelte/icons/settings';
import TestTubes from '@lucide/svelte/icons/test-tubes';
import Warehouse from '@lucide/svelte/icons/warehouse';
import type { Component } from 'svelte';
import type { Texts } from '../../domain/language/translation.ts';
import AnalysesScreen from '../analyses/AnalysesScreen.svelte';
import { unsavedCells } from '../analyses/unsaved.svelte.ts';
import CellarScreen from '../cellar/CellarScreen.svelte';
import type { Icon } from '../components/icon.ts';
import HelpScreen from '../help/HelpScreen.svelte';
import ImportScreen from '../import/ImportScreen.svelte';
import OrdersScreen from '../orders/OrdersScreen.svelte';
import PlanScreen from '../plan/PlanScreen.svelte';
import SettingsScreen from '../settings/SettingsScreen.svelte';
import SheetsScreen from '../sheets/SheetsScreen.svelte';
import TracingScreen from '../tracing/TracingScreen.svelte';

type ScreenTopic = {
  [Name in keyof Texts]: Texts[Name] extends { screenName: string } ? Name : never;
}[keyof Texts];

export interface Screen {
  /** Its name in the address. */
  readonly id: string;
  readonly icon: Icon;
  /** The topic of its texts, which holds its name. */
  readonly topic: ScreenTopic;
  readonly view: Component<{ parameter?: string }>;
  /** Work that waits on it, which the other screens do not take into account. */
  readonly hasUnsaved?: () => boolean;
}

/** In the order of the navigation. The application opens on the first. */
export const SCREENS: readonly [Screen, ...Screen[]] = [
  { id: 'cellar', icon: Warehouse, topic: 'cellar', view: CellarScreen },
  {
    id: 'analyses',
    icon: TestTubes,
    topic: 'analyses',
    view: AnalysesScreen,
    hasUnsaved: () => unsavedCells().days.length > 0,
  },
  { id: 'orders', icon: ClipboardList, topic: 'orders', view: OrdersScreen },
  { id: 'plan', icon: Blend, topic: 'plan', view: PlanScreen },
  { id: 'sheets', icon: ScrollText, topic: 'sheets', view: SheetsScreen },
  { id: 'tracing', icon: Route, topic: 'tracing', view: TracingScreen },
  { id: 'import', icon: FileUp, topic: 'importing', view: ImportScreen },
  { id: 'settings', icon: Settings, topic: 'settings', view: SettingsScreen },
  { id: 'help', icon: CircleQuestionMark, topic: 'help', view: HelpScreen },
];
