import { writeFileSync } from 'node:fs';
import { DESCRIPTION_FILE, describeApi } from './description';

writeFileSync(DESCRIPTION_FILE, `${JSON.stringify(describeApi(), null, 2)}\n`);
