// `npm run icons`, after a change to the logo. Each size is drawn afresh, to be sharp when small.
import { chromium } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import config from '../playwright.config.js';
import { ROOT } from './run.js';

const WINDOWS_SIZES = [16, 20, 24, 32, 40, 48, 64, 256];
const MAC_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512 };
/** On each side. Without it, the icon would be larger than its neighbours in the Dock. */
const MAC_MARGIN = 0.1;

const logo = readFileSync(join(ROOT, 'src/renderer/shell/logo.svg'), 'utf8');
const browser = await chromium.launch(config.use.launchOptions);
const page = await browser.newPage();

async function drawPng(size, margin = 0) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(`<body style="margin: ${Math.round(size * margin)}px">${logo}`);
  return page.screenshot({ omitBackground: true });
}

async function windowsIcon() {
  const directory = Buffer.alloc(6 + 16 * WINDOWS_SIZES.length);
  directory.writeUInt16LE(1, 2); // An icon, not a cursor.
  directory.writeUInt16LE(WINDOWS_SIZES.length, 4);
  const parts = [directory];
  for (const [index, size] of WINDOWS_SIZES.entries()) {
    const png = await drawPng(size);
    const entry = directory.subarray(6 + 16 * index);
    entry.fill(size % 256, 0, 2); // Width and height.
    entry.writeUInt16LE(1, 4); // Planes.
    entry.writeUInt16LE(32, 6); // Bits a pixel.
    entry.writeUInt32LE(png.length, 8);
    entry.writeUInt32LE(Buffer.concat(parts).length, 12);
    parts.push(png);
  }
  return Buffer.concat(parts);
}

async function macIcon() {
  const chunk = (type, content) => {
    const header = Buffer.alloc(8, type);
    header.writeUInt32BE(header.length + content.length, 4);
    return Buffer.concat([header, content]);
  };
  const chunks = [];
  for (const [type, size] of Object.entries(MAC_SIZES)) {
    chunks.push(chunk(type, await drawPng(size, MAC_MARGIN)));
  }
  return chunk('icns', Buffer.concat(chunks));
}

writeFileSync(join(ROOT, 'resources/icons/icon.ico'), await windowsIcon());
writeFileSync(join(ROOT, 'resources/icons/icon.icns'), await macIcon());
await browser.close();
