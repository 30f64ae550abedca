#!/usr/bin/env node
import { plainText } from '@server/log';
import { VERSION } from '@server/version';

const USAGE = `Usage: satchel <command>

  serve [--port N] [--host H] [--data DIR]   Serve the app and its API (default: http://localhost:8080)
  doctor                                     Check which price sources work from this address
  convert FILE... [file options]             Print exports of exchanges and wallets as one ledger CSV
  report FILE... [options] [file options]    Print the holdings, gains and returns of such files
    --method fifo|lifo|hifo|average            The cost method (default: fifo)
    --currency C                               A fiat currency, BTC or ETH (default: the one most rows use)
    --prices URL                               Get prices and rates from this Satchel server (default: no network)
    --at YYYY-MM-DD                            Stop at the end of this UTC day
    --json                                     Print JSON, with unrounded figures
    --skip-bad-rows                            Leave out rows that are not understood (default: stop)

File options, for what a file leaves open. A FILE is CSV, .xlsx, .zip or Ghostfolio's JSON, or - for standard input.
  --zone ZONE                                Of times that name none, such as Europe/Berlin (default: UTC)
  --date-order dmy|mdy|ymd                   How to read 03/04/24
  --decimal point|comma                      How to read 1,234
  --encoding NAME                            Of text that is not Unicode (default: windows-1252)
  --coin TICKER=ID                           The CoinGecko id for a ticker; may be repeated
  --ticker TICKER                            The coin of a file that names none
  --account NAME                             For rows that name none (default: the service)
  --map auto|FIELD=COLUMN,...                The columns of any other table, such as date=1,asset=Coin,amount=Qty

  --help, --version`;

async function run([command, ...args]: string[]): Promise<void> {
  if ([command, ...args].some((word) => word === '--help' || word === '-h') || command === 'help')
    return console.log(USAGE);
  switch (command) {
    case '--version':
      return console.log(VERSION);
    case 'serve':
      return (await import('./serve')).serve(args, process.env);
    case 'doctor':
      return (await import('./doctor')).doctor(args, process.env);
    case 'convert':
      return (await import('./convert')).convert(args);
    case 'report':
      return (await import('./report/report')).report(args);
    default:
      throw new Error(
        `${command ? `Unknown command "${command}"` : 'No command given'}. Use serve, doctor, convert, report or --help.`,
      );
  }
}

try {
  await run(process.argv.slice(2));
} catch (error) {
  console.error(`satchel: ${plainText(error instanceof Error ? error.message : String(error), 1000)}`);
  process.exitCode = 1;
}
