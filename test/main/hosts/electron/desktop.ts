import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import manifest from '../../../../package.json' with { type: 'json' };
import { decode, encode } from '../../../../src/domain/wire.ts';
import { ROOT, scratchFolder } from '../../../support/hosts.ts';
import { launch } from './stand-in.ts';

export const MAIN_SCRIPT = join(ROOT, manifest.main);

/** The built application on the stand-in, until the test ends. Its solver is not needed. */
export async function openDesktop({
  folder = scratchFolder(),
  script = MAIN_SCRIPT,
  ...settings
} = {}) {
  mkdirSync(join(folder, 'documents'), { recursive: true });
  const desktop = await launch(script, folder, settings);
  const { app, seen, window } = desktop;
  onTestFinished(() => app.exit(0));
  for (const utility of seen.utilities) utility.kill();

  const bridge = window.exposed.assemblage;
  const events = [];
  bridge.listen((message) => events.push(decode(message).payload));
  return {
    ...desktop,
    folder,
    events,
    call: async (name, argument) => decode(await bridge.call(encode({ name, argument }))),
    press: (shortcut) => seen.menu.find(({ accelerator }) => accelerator === shortcut).click(),
    /** Answers the next message boxes with this button. */
    answer: (label) => (seen.answerMessageBox = ({ buttons = [] }) => buttons.indexOf(label)),
    log: () => readFileSync(join(folder, 'userData/logs/assemblage.log'), 'utf8'),
  };
}
