// `npm run package`: the installers for this system. Its arguments go to electron-builder.
import { prepare } from './prepare.js';
import { giveUp, runOnNode } from './run.js';

prepare();
const args = ['--publish', 'never', ...process.argv.slice(2)];
if (!runOnNode('node_modules/electron-builder/cli.js', args)) {
  giveUp('Packaging failed. It downloads Electron and its own tools, so it needs a connection.');
}
