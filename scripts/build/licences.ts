import { readFile, writeFile } from 'node:fs/promises';

/** Adds what we bundle ourselves, the font and the coin icons, to the licences that Angular collected. */
export async function writeLicences(angularLicences: string, output: string): Promise<void> {
  const ours = await readFile('LICENSE', 'utf8');
  const sections = [
    `Satchel\n\n${ours}`,
    `Package: @fontsource-variable/inter\n\n${await readFile('node_modules/@fontsource-variable/inter/LICENSE', 'utf8')}`,
    // The package declares MIT and names its author, but ships no licence file.
    `Package: @web3icons/core\nThe logos are trademarks of their owners.\n\n${ours.replace(/^Copyright .*$/m, 'Copyright (c) 0xa3k5')}`,
    await readFile(angularLicences, 'utf8'),
  ];
  await writeFile(output, sections.join(`\n${'-'.repeat(80)}\n`));
}
