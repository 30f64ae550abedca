import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

/** What earlier builds stored. See docs/formats.md. */
export const GENERATIONS = readdirSync('fixtures').map((name) => {
  const read = (file: string): Buffer => {
    const bytes = readFileSync(`fixtures/${name}/${file}`);
    return file.endsWith('.gz') ? gunzipSync(bytes) : bytes;
  };
  const json = (file: string) => JSON.parse(read(file).toString());
  const sync = existsSync(`fixtures/${name}/sync-log.json`) ? json('sync-log.json') : null;
  return { name, read, about: json('about.json'), sync };
});
