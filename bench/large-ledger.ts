// The production build in Chromium, with 10 transactions and with 100,000. Only one browser runs at a time.
import { LedgerUser } from './browser/ledger-user';
import type { LongestTask } from './browser/long-tasks';
import { withSite, type Site } from './browser/site';
import { COINS } from './ledger-data';
import { PRICES } from './ledger-worth';
import { median } from './median';

const ROWS = [10, 100_000] as const;
const ROUNDS = Number(process.env['SATCHEL_BENCH_ROUNDS'] ?? 5);
const SCREENS = { phone: { width: 390, height: 844 }, desktop: { width: 1280, height: 800 } };
const TARGETS = { opening: 1.5, saving: 2, taskMs: 50 };

/** By what was measured, then by ledger. */
type Samples<Sample> = Map<string, [small: Sample[], large: Sample[]]>;

export async function benchLargeLedger(): Promise<void> {
  const [times, tasks]: [Samples<number>, Samples<LongestTask>] = [new Map(), new Map()];
  const coins = COINS.map((coin) => ({ ...coin, usd: PRICES.get(coin.symbol) ?? null, change: 1 }));
  await withSite((site) => measure(site, times, tasks), coins);

  console.log(
    `A ledger of ${ROWS.map((rows) => rows.toLocaleString('en')).join(' and of ')} rows. Every total was right.`,
  );
  for (const [name, samples] of times) {
    const [small = NaN, large = NaN] = samples.map(median);
    console.log(`  ${name}: ${small.toFixed(0)} ms and ${large.toFixed(0)} ms, ${(large / small).toFixed(2)} times`);
  }
  console.log(
    `  (targets: at most ${TARGETS.opening} times for the total on opening, and ${TARGETS.saving} for saving)`,
  );
  console.log(`The longest main-thread task with each, by the clock and by CPU time (aim: ${TARGETS.taskMs} ms)`);
  for (const [name, samples] of tasks) {
    const both = (figure: keyof LongestTask): string =>
      samples.map((each) => `${Math.max(...each.map((task) => task[figure])).toFixed(0)} ms`).join(' and ');
    console.log(`  ${name}: ${both('ms')}; ${both('cpuMs')}`);
  }
  console.log();
}

async function measure(site: Site, times: Samples<number>, tasks: Samples<LongestTask>): Promise<void> {
  const users = await Promise.all(ROWS.map(async (rows) => new LedgerUser(await site.newDevice(), rows)));
  const inTurn = async (
    screen: keyof typeof SCREENS,
    visit: (user: LedgerUser, at: number) => Promise<void>,
  ): Promise<void> => {
    for (const [at, user] of users.entries()) {
      await user.startBrowser(SCREENS[screen]);
      await visit(user, at).finally(() => user.quit());
    }
  };

  await inTurn('desktop', async (user, at) => note(tasks, 'importing', at, await user.importLedger(site.folder)));
  await site.stopServer();

  for (let round = 0; round < ROUNDS; round++) {
    for (const screen of ['phone', 'desktop'] as const) {
      await inTurn(screen, async (user, at) => {
        note(times, `${screen}, opening offline until the total`, at, await user.open());
        note(times, `${screen}, until the gain and chart too`, at, await user.settled());
        note(times, `${screen}, saving a transaction`, at, await user.addBitcoin('now'));
        await user.settled();
        note(times, `${screen}, saving one dated years back`, at, await user.addBitcoin('long ago'));
      });
    }
  }

  // Apart from the rounds, since a trace slows the page.
  await inTurn('desktop', async (user, at) => {
    const steps = {
      'opening, with the ledger read in the background': () => user.open().then(() => user.settled()),
      'opening Activity': () => user.openActivity(),
      'scrolling it': () => user.scrollActivity(),
      'opening Insights': () => user.openInsights(),
      'changing the cost method': () => user.chooseMethod('hifo').then(() => user.chooseMethod('fifo')),
    };
    for (const [name, work] of Object.entries(steps)) note(tasks, name, at, await user.longestTask(work));
    note(tasks, 'undoing the import', at, await user.undoImport());
  });
}

function note<Sample>(samples: Samples<Sample>, name: string, at: number, sample: Sample): void {
  const both = samples.get(name) ?? [[], []];
  both[at]?.push(sample);
  samples.set(name, both);
}
