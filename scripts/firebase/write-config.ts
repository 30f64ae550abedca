// Copies the server's headers and routing into firebase.json, which can import nothing.
import { writeFile } from 'node:fs/promises';
import { format, resolveConfig } from 'prettier';
import config from '../../firebase.json';
import { HOSTING_RULES } from './hosting-rules';

const filepath = 'firebase.json';
const json = JSON.stringify({ ...config, hosting: { ...config.hosting, ...HOSTING_RULES } });
await writeFile(filepath, await format(json, { ...(await resolveConfig(filepath)), filepath }));
