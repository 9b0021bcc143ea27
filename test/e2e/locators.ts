import type { Page } from '@playwright/test';

type Name = string | RegExp;

export const button = (page: Page, name: Name) => page.getByRole('button', { name });
export const row = (page: Page, name: Name) => page.getByRole('row', { name });
export const tab = (page: Page, name: Name) => page.getByRole('tab', { name });
export const title = (page: Page) => page.getByRole('heading', { level: 1 });
