import { EURO_RATES, type FakeCoin } from './coins';

export const DAY_MS = 86_400_000;

/** Two booms and a bust, as [days ago, price against today's]. */
const CYCLE = [
  [0, 1],
  [40, 0.88],
  [150, 1.06],
  [365, 0.7],
  [600, 0.78],
  [900, 0.42],
  [1300, 0.27],
  [1700, 0.72],
  [2100, 0.16],
  [2600, 0.09],
  [3300, 0.14],
] as const;
const LISTED_DAYS_AGO: Record<string, number> = {
  bitcoin: 3200,
  ethereum: 3100,
  dogecoin: 3000,
  tether: 3000,
  solana: 2200,
};
const RATES_DAYS_AGO = 3300;

export const dateOf = (ms: number): string => new Date(ms).toISOString().slice(0, 10);

/** Made-up years of prices and rates. They are the same on every run, and lead up to the fake's current figures. */
export class FakePast {
  /** No exchange rate is made up for a day before this one. */
  firstRates = '';

  private readonly startedAt = Date.now();
  private readonly closes = new Map<string, Record<string, number | null>>();
  private readonly listings = new Map<string, number>();
  private readonly rates = new Map<string, Record<string, number>>();

  constructor(private readonly coins: ReadonlyMap<string, FakeCoin>) {}

  /** By date. Null leaves a day without a close. Other days keep theirs. */
  setCloses(id: string, closes: Record<string, number | null>): void {
    this.closes.set(id, { ...this.closes.get(id), ...closes });
  }

  /** The coin has no close before this date. */
  setListing(id: string, date: string): void {
    this.listings.set(id, Date.parse(date) + DAY_MS);
  }

  /** Per euro, as the ECB publishes them: `{ USD: 1.1512 }`. */
  setEuroRates(date: string, rates: Record<string, number>): void {
    this.rates.set(date, { ...this.rates.get(date), ...rates });
  }

  closeOn(id: string, date: string): number | null {
    return this.priceAt(id, Date.parse(date) + DAY_MS);
  }

  /** The time of the first price, or null for a coin that has none. */
  listedAt(id: string): number | null {
    const set = Object.keys(this.closes.get(id) ?? {}).map((date) => Date.parse(date) + DAY_MS);
    const made = this.coins.get(id)?.usd ? [this.madeSince(id)] : [];
    return set.length + made.length > 0 ? Math.min(...set, ...made) : null;
  }

  priceAt(id: string, ms: number): number | null {
    if (ms > Date.now()) return null;
    const set = ms % DAY_MS === 0 ? this.closes.get(id)?.[dateOf(ms - DAY_MS)] : undefined;
    if (set !== undefined) return set;
    const { usd, change } = this.coins.get(id) ?? {};
    if (!usd || ms < this.madeSince(id)) return null;
    if (id === 'tether') return usd;
    const age = this.ageOf(ms);
    // Bent so that the price of a day ago agrees with the 24 h change.
    const bend = (-Math.log1p((change ?? 0) / 100) - drift(id, 1)) * Math.min(age, Math.exp((1 - age) / 5));
    return Number((usd * Math.exp(drift(id, age) + bend)).toPrecision(6));
  }

  /** Null at weekends, and before the first. */
  euroRatesOn(date: string): Record<string, number> | null {
    const age = this.ageOf(Date.parse(date));
    const isPublished = new Date(date).getUTCDay() % 6 !== 0 && age <= RATES_DAYS_AGO && date >= this.firstRates;
    if (!isPublished && !this.rates.has(date)) return null;
    const made = Object.entries(EURO_RATES).map(([code, rate]) => [
      code,
      Number((rate * Math.exp(wander(code, age, 4) / 5)).toPrecision(5)),
    ]);
    return { ...Object.fromEntries(made), ...this.rates.get(date) };
  }

  private madeSince(id: string): number {
    return this.listings.get(id) ?? (Math.floor(this.startedAt / DAY_MS) - (LISTED_DAYS_AGO[id] ?? 1800)) * DAY_MS;
  }

  private ageOf(ms: number): number {
    return Math.max(0, this.startedAt - ms) / DAY_MS;
  }
}

/** The logarithm of a coin's price against today's. Smaller coins follow the market, and swing more. */
function drift(id: string, age: number): number {
  const next = CYCLE.findIndex(([days]) => days > age);
  const [[fromAge, from] = [0, 1], [toAge, to] = [Infinity, from]] = next < 0 ? CYCLE.slice(-1) : CYCLE.slice(next - 1);
  const cycle = Math.log(from) + (Math.log(to / from) * (age - fromAge)) / (toAge - fromAge);
  const market = cycle + wander('market', age, 1 / 64) / 2;
  return id === 'bitcoin' ? market : market * (0.6 + random(id, 0) / 2) + wander(id, age, 1 / 64);
}

/** Noise that looks like a random walk, is 0 at age 0, and can be read at any age without walking there. */
function wander(seed: string, age: number, finestDays: number): number {
  let sum = 0;
  for (let days = 256; days >= finestDays; days /= 2) {
    const [index, part] = [Math.floor(age / days), (age / days) % 1];
    const at = (knot: number): number => random(seed, knot * 7919 + days * 64);
    sum += (at(index) * (1 - part) + at(index + 1) * part - at(0)) * Math.sqrt(days) * 0.035;
  }
  return sum;
}

/** From 0 to 1, and fixed by its arguments. */
function random(seed: string, index: number): number {
  let hash = index;
  for (let at = 0; at < seed.length; at++) hash = Math.imul(hash ^ (hash >>> 15) ^ seed.charCodeAt(at), 0x85ebca6b);
  return ((hash ^ (hash >>> 13)) >>> 0) / 2 ** 32;
}
