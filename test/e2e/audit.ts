import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page, type Request } from '@playwright/test';

/** Checks what a page shows with axe, and that it fits the window and suits the keyboard. */
export class Audit {
  readonly #page: Page;
  readonly #calls = new Set<Request>();

  constructor(page: Page) {
    this.#page = page;
    page.on('request', (request) => {
      if (!request.postData()?.includes('book.watch')) this.#calls.add(request);
    });
    const forget = (request: Request) => this.#calls.delete(request);
    page.on('requestfinished', forget).on('requestfailed', forget);
  }

  /** Axe is slow, so `part` spares it what an earlier check has seen. */
  async screen(name: string, part = 'html') {
    await this.#answered();
    const { violations } = await new AxeBuilder({ page: this.#page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .include(part)
      .analyze();
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(faults, name).toEqual([]);
    expect.soft(await this.#page.evaluate(tooWide), `${name} is too wide`).toEqual([]);
  }

  /** Goes by arrow key through the tabs after the first, and does `visit` on those that it names. */
  async tabs(name: string, visit: Record<string, () => Promise<unknown>> = {}) {
    const list = this.#page.getByRole('tablist', { name }).getByRole('tab');
    for (const label of Object.keys(visit)) await list.filter({ hasText: label }).waitFor();
    await expect(list.first()).toHaveAttribute('aria-selected', 'true');
    const tabs = await list.all();
    for (const [index, tab] of tabs.slice(1).entries()) {
      await tabs[index].press('ArrowRight');
      await expect(tab).toHaveAttribute('aria-selected', 'true');
      const [label] = (await tab.innerText()).split(/\s+\d/);
      await this.screen(label, '[role=tabpanel]');
      await visit[label]?.();
    }
  }

  /** Opens it and leaves it by keyboard. The focus must go in, and come back. */
  async dialog(opener: Locator) {
    const name = (await opener.ariaSnapshot()).split('\n')[0];
    const open = 'dialog[open], :popover-open';
    await opener.press('Enter');
    await expect(this.#page.locator(`:is(${open}):focus-within`), name).toBeVisible();
    await this.screen(name, open);
    await this.#page.keyboard.press('Escape');
    await expect(opener).toBeFocused();
  }

  /** An answer may lead to another call, once it is drawn. */
  async #answered() {
    do {
      await expect.poll(() => this.#calls.size, { intervals: [20] }).toBe(0);
      await this.#page.evaluate(() => new Promise(requestAnimationFrame));
    } while (this.#calls.size > 0);
  }
}

function tooWide(): string[] {
  return [...document.querySelectorAll('html, main, dialog[open]')]
    .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
    .map(({ tagName }) => tagName);
}
