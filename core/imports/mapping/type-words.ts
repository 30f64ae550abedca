import { plainName } from '../reading/header';
import type { Mapping, Meaning } from './mapping';

/** Whole words only: "Buy cancelled" or "Staking lock" is for the user to explain. */
const WORDS: Readonly<Record<Meaning, string>> = {
  buy: 'buy|b|bought|purchase|purchased|market buy|limit buy|kauf|achat|compra|acquisto|koop',
  sell: 'sell|s|sold|sale|market sell|limit sell|verkauf|vente|venta|venda|vendita|verkoop',
  trade: 'trade|swap|convert|conversion|exchange|tausch',
  deposit: 'deposit|receive|received|in|incoming|transfer in|transferin|einzahlung|dépôt|depósito|deposito|storting',
  withdrawal: 'withdrawal|withdraw|send|sent|out|outgoing|transfer out|transferout|auszahlung|retrait|retiro|opname',
  income:
    'income|reward|rewards|staking|staking reward|interest|airdrop|mining|bonus|cashback|dividend|referral|zinsen',
  spend: 'spend|spent|payment|fee|lost|stolen|donation',
  skip: 'stake|unstake|lock|unlock',
};

const USUAL = new Map(
  Object.entries(WORDS).flatMap(([meaning, words]) => words.split('|').map((word) => [word, meaning as Meaning])),
);

export function meaningOf(text: string, types: Mapping['types'] = {}): Meaning | undefined {
  const word = plainName(text);
  return Object.hasOwn(types, word) ? types[word] : USUAL.get(word);
}
