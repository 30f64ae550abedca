#!/usr/bin/env node
import { messageOf } from '@server/log';
import { VERSION } from '@server/version';

const USAGE = `Usage: satchel <command>

  serve [--port N] [--host H] [--data DIR]   Serve the app and its API (default: http://localhost:8080)
  doctor                                     Check which price sources work from this address
  report FILE... [options]                   Print the holdings, gains and returns of ledger CSV files
    --method fifo|lifo|hifo|average            The cost method (default: fifo)
    --currency C                               A fiat currency, BTC or ETH (default: the one most rows use)
    --prices URL                               Get prices and rates from this Satchel server (default: no network)
    --at YYYY-MM-DD                            Stop at the end of this UTC day
    --json                                     Print JSON, with unrounded figures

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
    case 'report':
      return (await import('./report/report')).report(args);
    default:
      throw new Error(
        `${command ? `Unknown command "${command}"` : 'No command given'}. Use serve, doctor, report or --help.`,
      );
  }
}

try {
  await run(process.argv.slice(2));
} catch (error) {
  console.error(`satchel: ${messageOf(error)}`);
  process.exitCode = 1;
}
