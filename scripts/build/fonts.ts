import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import subsetFont from 'subset-font';

const range = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

/** Fontsource splits Inter by script, and keeps most currency signs apart from Latin. See src/boot/fonts.css. */
const FACES = [
  { name: 'inter', source: 'latin', text: `${range(0x20, 0x7e)}${range(0xa0, 0xff)}€−–—‘’‚“”„…•‹›↑↓\u2009\u202f` },
  { name: 'inter-currencies', source: 'latin-ext', text: '₦₩₪₫₱₴₹₺₽₿' },
];

export async function writeFonts(folder: string): Promise<void> {
  for (const { name, source, text } of FACES) {
    const whole = await readFile(`node_modules/@fontsource-variable/inter/files/inter-${source}-wght-normal.woff2`);
    const options = {
      targetFormat: 'woff2' as const,
      variationAxes: { wght: { min: 400, max: 700 } },
      keepFeatures: ['kern', 'tnum'],
    };
    await writeFile(join(folder, `${name}.woff2`), await subsetFont(whole, text, options));
  }
}
