/**
 * CoinGecko id to Kraken pair. Never made by matching tickers: Kraken's LIT and U are not the coins that CoinGecko ranks
 * under those. Only busy pairs belong here, since Kraken does not say how old its last trade is.
 */
export const KRAKEN_PAIRS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    bitcoin: 'BTC/USD',
    ethereum: 'ETH/USD',
    tether: 'USDT/USD',
    binancecoin: 'BNB/USD',
    'usd-coin': 'USDC/USD',
    ripple: 'XRP/USD',
    solana: 'SOL/USD',
    tron: 'TRX/USD',
    hyperliquid: 'HYPE/USD',
    dogecoin: 'DOGE/USD',
    zcash: 'ZEC/USD',
    stellar: 'XLM/USD',
    cardano: 'ADA/USD',
    monero: 'XMR/USD',
    chainlink: 'LINK/USD',
    'bitcoin-cash': 'BCH/USD',
    litecoin: 'LTC/USD',
    'hedera-hashgraph': 'HBAR/USD',
    sui: 'SUI/USD',
    'avalanche-2': 'AVAX/USD',
    'shiba-inu': 'SHIB/USD',
    near: 'NEAR/USD',
    bittensor: 'TAO/USD',
    uniswap: 'UNI/USD',
    'pax-gold': 'PAXG/USD',
    polkadot: 'DOT/USD',
    aave: 'AAVE/USD',
    pepe: 'PEPE/USD',
    cosmos: 'ATOM/USD',
    algorand: 'ALGO/USD',
  }),
);
