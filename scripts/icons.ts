// Renders public/icons/icon.svg in the forms that browsers want. Run `npm run icons` after changing it.
import { chromium } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { chromiumOptions, ensureChromium } from '../e2e/support/chromium';

/** The platform cuts its own shape out of these, so they fill the square. */
const FULL_BLEED = '#tile { rx: 0 }';
/** A maskable icon keeps its content inside a circle 80% as wide. */
const SAFE_ZONE = '#satchel { scale: 0.86; transform-origin: center }';

const FORMS = [
  { file: 'icon-48.png', size: 48, css: '' },
  { file: 'icon-192.png', size: 192, css: '' },
  { file: 'icon-512.png', size: 512, css: '' },
  { file: 'maskable-512.png', size: 512, css: FULL_BLEED + SAFE_ZONE },
  { file: 'apple-touch-icon.png', size: 180, css: FULL_BLEED },
];

ensureChromium();
const svg = await readFile('public/icons/icon.svg', 'utf8');
const browser = await chromium.launch(chromiumOptions());
for (const { file, size, css } of FORMS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<style>body { margin: 0 } svg { display: block } ${css}</style>${svg}`);
  await page.screenshot({ path: `public/icons/${file}`, omitBackground: true });
}
await browser.close();
