// Prints every speed figure, or those named. Each is set against a baseline from the same run, so that it means the
// same anywhere.
import { availableParallelism, cpus } from 'node:os';
import { benchActivity } from './activity';
import { benchAlerts } from './alerts';
import { benchChart } from './chart';
import { benchConvert } from './convert';
import { benchLargeLedger } from './large-ledger';
import { benchLighthouse } from './lighthouse/lighthouse';
import { benchMarket } from './market';
import { benchReport } from './report';
import { benchSize } from './size';
import { benchSync } from './sync';

const BENCHES = new Map([
  ['size', benchSize],
  ['lighthouse', benchLighthouse],
  ['market', benchMarket],
  ['alerts', benchAlerts],
  ['report', benchReport],
  ['convert', benchConvert],
  ['chart', benchChart],
  ['activity', benchActivity],
  ['ledger', benchLargeLedger],
  ['sync', benchSync],
]);

const all = [...BENCHES.keys()];
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = names.find((name) => !BENCHES.has(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${all.join(', ')}.`);
  process.exit(1);
}

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
for (const name of names) await BENCHES.get(name)?.();
