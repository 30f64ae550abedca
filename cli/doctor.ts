import { examineSources } from '@server/market/doctor';
import { createSources } from '@server/market/sources/sources';
import { readSettings, type Environment } from '@server/settings';
import { parseArgs } from 'node:util';

/** Fails when the server could get no price at all. Less than that is a warning, as the other sources stand in. */
export async function doctor(args: string[], env: Environment): Promise<void> {
  parseArgs({ args, options: {} });
  const findings = await examineSources(createSources(readSettings(env)));
  for (const { works, source, request, detail } of findings) {
    console.log(`${(works ? 'ok' : 'FAILED').padEnd(8)}${source.padEnd(13)}${request.padEnd(12)}${detail}`);
  }

  if (!findings.some(({ works, request }) => works && ['prices', 'top coins'].includes(request))) {
    throw new Error('No source gives prices from this address.');
  }
  const failing = new Set(findings.filter(({ works }) => !works).map(({ source }) => source));
  if (failing.size > 0)
    console.error(`Warning: prices are available, but requests to ${[...failing].join(' and ')} failed.`);
}
