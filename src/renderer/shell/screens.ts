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
import type { Catalogue } from '../../domain/language/catalogue.ts';
import AnalysesScreen from '../analyses/AnalysesScreen.svelte';
import { unsavedCells } from '../analyses/unsaved.svelte.ts';
import CellarScreen from '../cellar/CellarScreen.svelte';
import type { Icon } from '../components/icon.ts';
import HelpScreen from '../help/HelpScreen.svelte';
import ImportScreen from '../import/ImportScreen.svelte';
import { analysesTexts } from '../messages/analyses.ts';
import { cellarTexts } from '../messages/cellar.ts';
import { helpTexts } from '../messages/help.ts';
import { importTexts } from '../messages/import.ts';
import { orderTexts } from '../messages/orders.ts';
import { planTexts } from '../messages/plan.ts';
import { settingsTexts } from '../messages/settings.ts';
import { sheetTexts } from '../messages/sheets.ts';
import { tracingTexts } from '../messages/tracing.ts';
import OrdersScreen from '../orders/OrdersScreen.svelte';
import PlanScreen from '../plan/PlanScreen.svelte';
import SettingsScreen from '../settings/SettingsScreen.svelte';
import SheetsScreen from '../sheets/SheetsScreen.svelte';
import TracingScreen from '../tracing/TracingScreen.svelte';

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
  { id: 'orders', icon: ClipboardList, texts: orderTexts, view: OrdersScreen },
  { id: 'plan', icon: Blend, texts: planTexts, view: PlanScreen },
  { id: 'sheets', icon: ScrollText, texts: sheetTexts, view: SheetsScreen },
  { id: 'tracing', icon: Route, texts: tracingTexts, view: TracingScreen },
  { id: 'import', icon: FileUp, texts: importTexts, view: ImportScreen },
  { id: 'settings', icon: Settings, texts: settingsTexts, view: SettingsScreen },
  { id: 'help', icon: CircleQuestionMark, texts: helpTexts, view: HelpScreen },
];
