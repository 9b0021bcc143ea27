import { chromium, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import config from '../../playwright.config.js';
import { withLimit } from '../../src/domain/problem/with-limit.ts';
import { decode, encode } from '../../src/domain/wire.ts';
import { cellarProblem } from '../support/problems.ts';

const LAUNCHER = join(import.meta.dirname, '../../bin/assemblage.js');
const SHAPES = [
  { wines: 2, tanks: 7 },
  { wines: 4, tanks: 15 },
];
const SEEDS = [1, 2, 3, 4, 5];
/** Stops of the importance slider, far enough apart for most moves to change the plan. */
const STOPS = [14, 5, 17, 2];

/**
 * Runs in the page. Times from the next `event` to the frame after the screen first holds a plan of
 * the new problem, and to the frame after it holds the final one.
 */
function timeFrom(event: string) {
  const painted = () =>
    new Promise<number>((done) =>
      requestAnimationFrame(() => setTimeout(() => done(performance.now()))),
    );
  const drawn = (selector: string) =>
    new Promise<number>((done) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        done(painted());
      });
      observer.observe(document.body, { subtree: true, attributes: true, childList: true });
    });
  globalThis.timing = new Promise((done) => {
    const start = async ({ timeStamp }: Event) => {
      const plan = 'section[data-plan=current]';
      const [first, final] = await Promise.all([drawn(plan), drawn(`${plan}[aria-busy=false]`)]);
      done({ first: first - timeStamp, final: final - timeStamp });
    };
    addEventListener(event, start, { capture: true, once: true });
  });
}

async function timed(page: Page, event: string, act: () => Promise<unknown>) {
  await page.evaluate(timeFrom, event);
  await act();
  return page.evaluate(() => globalThis.timing);
}

/** The solver's own time from nothing, in the same warm process, with no screen to draw. */
async function bareSolve(page: Page, problem): Promise<number> {
  const body = encode({ name: 'plan.solve', argument: { searchId: 'bare', problem } });
  const reply = await page.evaluate(
    async (body) => (await fetch('call', { method: 'POST', body })).text(),
    body,
  );
  return 1000 * decode(reply.split('\n').at(-1)).value.seconds;
}

async function measure(page: Page, problem) {
  const file = { name: 'bench.json', mimeType: '', buffer: Buffer.from(JSON.stringify(problem)) };
  const opening = await timed(page, 'change', () =>
    page.locator('input[type=file]').setInputFiles(file),
  );
  const opened = { ...opening, bare: await bareSolve(page, problem) };

  const slider = page.getByRole('slider', { name: 'Importance', exact: true });
  const moves = [];
  for (const stop of STOPS) {
    const move = await timed(page, 'input', () => slider.fill(String(stop)));
    const importance = Number(await slider.getAttribute('aria-valuetext'));
    const bare = await bareSolve(page, withLimit(problem, '/targets/0/importance', importance));
    moves.push({ ...move, bare });
  }
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Close' }).click();
  return { opened, moves };
}

function summary(runs) {
  const spread = (key: string) => {
    const times = runs.map((run) => run[key]).sort((a, b) => a - b);
    return `${times[times.length >> 1].toFixed(0)} (${times.at(-1).toFixed(0)})`;
  };
  return {
    runs: runs.length,
    'first plan drawn': spread('first'),
    'final plan drawn': spread('final'),
    'bare solve': spread('bare'),
  };
}

const folder = mkdtempSync(join(tmpdir(), 'assemblage-bench-'));
const serve = ['serve', '--no-open', '--port', '0', '--db', join(folder, 'cellar.sqlite')];
const server = spawn(process.execPath, [LAUNCHER, ...serve], {
  stdio: ['ignore', 'pipe', 'ignore'],
});
const listening = once(createInterface(server.stdout), 'line');
try {
  await using browser = await chromium.launch(config.use.launchOptions);
  const page = await browser.newPage({ viewport: config.use.viewport, locale: config.use.locale });
  await page.goto(`${(await listening)[0]}#/plan`);
  // Not counted: the first search also loads and compiles the solver.
  await measure(page, cellarProblem({ ...SHAPES[0], seed: SEEDS.length + 1 }));

  const table = {};
  for (const shape of SHAPES) {
    const runs = [];
    for (const seed of SEEDS) runs.push(await measure(page, cellarProblem({ ...shape, seed })));
    const size = `${shape.wines} wines x ${shape.tanks} tanks`;
    table[`${size}, slider moved`] = summary(runs.flatMap(({ moves }) => moves));
    table[`${size}, file opened`] = summary(runs.map(({ opened }) => opened));
  }
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Chromium ${browser.version()}`);
  console.log('Milliseconds: median (worst)');
  console.table(table);
} finally {
  server.kill();
  await once(server, 'close');
  rmSync(folder, { recursive: true, force: true });
}
