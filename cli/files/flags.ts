import { quoted } from '@core/imports/cells';
import type { FileChoices } from '@core/imports/file-result';
import { isEncoding } from '@core/imports/reading/decode';
import { zoneNamed } from '@core/imports/reading/zones';
import { LIMITS } from '@core/limits';

/** The flags of every command that reads files, for `parseArgs`. */
export const FILE_FLAGS = {
  zone: { type: 'string' },
  'date-order': { type: 'string' },
  decimal: { type: 'string' },
  encoding: { type: 'string' },
  coin: { type: 'string', multiple: true },
  ticker: { type: 'string' },
  account: { type: 'string' },
  map: { type: 'string' },
  'skip-bad-rows': { type: 'boolean' },
} as const;

type FlagValues = Partial<
  Record<'zone' | 'date-order' | 'decimal' | 'encoding' | 'ticker' | 'account' | 'map', string>
> & {
  coin?: string[];
  'skip-bad-rows'?: boolean;
};

export interface FileOptions {
  readonly paths: readonly string[];
  readonly choices: FileChoices;
  /** As typed. It names columns, so it can be understood only with a file's header. */
  readonly map: string | undefined;
  readonly skipsBadRows: boolean;
}

export function fileOptions(command: string, paths: readonly string[], values: FlagValues): FileOptions {
  if (paths.length === 0) throw new Error(`Name at least one file: satchel ${command} FILE...`);
  const { zone, encoding, ticker, account, map } = values;
  if (zone !== undefined && !zoneNamed(zone))
    throw new Error(`--zone must be a time zone such as Europe/Berlin or UTC+2, not ${quoted(zone)}.`);
  if (encoding !== undefined && !isEncoding(encoding))
    throw new Error(`--encoding must be one such as windows-1250 or shift_jis, not ${quoted(encoding)}.`);
  if (account !== undefined && account.length > LIMITS.nameLength)
    throw new Error(`--account has over ${LIMITS.nameLength} characters.`);

  const dateOrder = oneOf('--date-order', values['date-order'], { dmy: 'dmy', mdy: 'mdy', ymd: 'ymd' } as const);
  const decimalMark = oneOf('--decimal', values.decimal, { point: '.', comma: ',' } as const);
  const coins = Object.fromEntries((values.coin ?? []).map(coinChoice));
  const choices = { zone, dateOrder, decimalMark, encoding, coins, ticker, account };
  return { paths, choices, map, skipsBadRows: values['skip-bad-rows'] ?? false };
}

function oneOf<Value>(flag: string, typed: string | undefined, values: Record<string, Value>): Value | undefined {
  if (typed === undefined) return undefined;
  const found = Object.entries(values).find(([word, value]) => word === typed.toLowerCase() || value === typed);
  if (!found) throw new Error(`${flag} must be one of ${Object.keys(values).join(', ')}, not ${quoted(typed)}.`);
  return found[1];
}

function coinChoice(typed: string): [string, string] {
  const [, ticker, id] = /^([^=]+)=([a-z0-9-]{1,100}|ticker:\S{1,100})$/.exec(typed) ?? [];
  if (!ticker || !id)
    throw new Error(`--coin must be a ticker and a CoinGecko id, as in UNI=uniswap, not ${quoted(typed)}.`);
  return [ticker.toUpperCase(), id];
}
