// Two Chromium profiles and the real server. A first sync should grow in step with the ledger, and an edit not at all.
import type { Page, Request } from '@playwright/test';
import { withSite, type Site } from './browser/site';
import { median } from './median';

const [SMALL, LARGE] = [10_000, 100_000];
const ROUNDS = 3;
const TARGETS = { editBytes: 2_000, growth: 12 };

interface Traffic {
  readonly requests: number;
  readonly sent: number;
  readonly received: number;
}

interface Run {
  readonly uploadMs: number;
  readonly joinMs: number;
  readonly vaultBytes: number;
  readonly sender: Traffic;
  readonly receiver: Traffic;
}

export async function benchSync(): Promise<void> {
  const small: Run[] = [];
  const large: Run[] = [];
  await withSite(async (site) => {
    for (let round = 0; round < ROUNDS; round++) {
      small.push(await pair(site, SMALL));
      large.push(await pair(site, LARGE));
    }
  });

  const [few, many] = [SMALL, LARGE].map((rows) => rows.toLocaleString('en'));
  const both = (figure: (run: Run) => number): [number, number] => [
    median(small.map(figure)),
    median(large.map(figure)),
  ];
  console.log(`Sync, ${few} and ${many} rows. Both devices ended with the same records each time.`);
  for (const [name, figure] of [
    ['first upload', 'uploadMs'],
    ['a new device joins', 'joinMs'],
  ] as const) {
    const [short, long] = both((run) => run[figure]);
    const growth = `${(long / short).toFixed(1)} times (target: at most ${TARGETS.growth})`;
    console.log(`  ${name}: ${short.toFixed(0)} ms and ${long.toFixed(0)} ms, ${growth}`);
  }
  const megabytes = both(({ vaultBytes }) => vaultBytes / 1e6).map((size) => `${size.toFixed(2)} MB`);
  console.log(`  the vault: ${megabytes.join(' and ')}`);
  for (const side of ['sender', 'receiver'] as const) {
    const most = (figure: keyof Traffic): number => Math.max(...large.map((run) => run[side][figure]));
    const bodies = `${most('sent')} bytes of body out and ${most('received')} in`;
    console.log(
      `  one edit in ${many} rows, ${side}: ${bodies}, in ${most('requests')} request(s) (target: under ${TARGETS.editBytes})`,
    );
  }
  console.log();
}

/** One device uploads its ledger, an empty one joins, and an edit goes from the first to the second. */
function pair(site: Site, rows: number): Promise<Run> {
  return site.withProfile(rows, (laptop) =>
    site.withProfile(0, async (phone) => {
      const uploaded = await laptop.evaluate(() => window.device.turnOn());
      const joined = await phone.evaluate((code) => window.device.join(code), uploaded.status.code);
      const before = await sharedDigest(laptop, phone, rows);

      await laptop.evaluate(() => window.device.editOneTrade('Checked against the statement'));
      const [sender, receiver] = [await trafficOfSync(laptop), await trafficOfSync(phone)];
      if ((await sharedDigest(laptop, phone, rows)) === before) throw new Error('The edit changed nothing.');
      return {
        uploadMs: uploaded.ms,
        joinMs: joined.ms,
        vaultBytes: joined.status.vault?.bytes ?? NaN,
        sender,
        receiver,
      };
    }),
  );
}

async function sharedDigest(one: Page, other: Page, rows: number): Promise<string> {
  const [mine, theirs] = await Promise.all([one, other].map((page) => page.evaluate(() => window.device.contents())));
  if (mine?.transactions !== rows || mine.digest !== theirs?.digest) {
    throw new Error(`The devices should hold the same ${rows} rows: ${JSON.stringify([mine, theirs])}`);
  }
  return mine.digest;
}

/** Bodies as the browser's network log has them, before any HTTP compression. */
async function trafficOfSync(page: Page): Promise<Traffic> {
  const requests: Request[] = [];
  const note = (request: Request): unknown => requests.push(request);
  page.on('request', note);
  await page.evaluate(() => window.device.sync());
  page.off('request', note);

  let [sent, received] = [0, 0];
  for (const request of requests) {
    const response = await request.response();
    sent += request.postDataBuffer()?.length ?? 0;
    if (response && response.status() !== 204) received += (await response.body()).length;
  }
  return { requests: requests.length, sent, received };
}
