import { tokens } from '@web3icons/common';
import { optimize } from 'svgo';
import { CATALOGUE } from '../../core/market/catalogue';

/** Coins outside the catalogue get an icon if the icon set ranks them this high: wrapped coins and former top coins. */
const WELL_KNOWN_RANK = 165;

/** Every visitor downloads every icon, so a coin whose icon is a whole painting goes without. */
const LARGEST_ICON = 30_000;

/** Past this a drawing has so much detail that a tenth of its 24 units is precise enough. Plain rings need more. */
const DETAILED_ICON = 3_000;

/** Coins that the icon set does not file under their CoinGecko id, each matched by its name. */
const ICON_BY_COIN: Readonly<Record<string, string>> = {
  'ethena-usde': 'token:USDE',
  'euro-coin': 'token:EURC',
  hyperliquid: 'network:hyper-evm',
  'immutable-x': 'network:immutable',
  kaia: 'network:kaia',
  monad: 'network:monad',
  plasma: 'network:plasma',
  stellar: 'network:stellar',
  vaulta: 'token:A',
};

/** For drawings too pale to show on the white that they come on. */
const BACKDROPS: Readonly<Record<string, string>> = { dogecoin: 'fill="#b8962e"' };

/**
 * Square icons by CoinGecko id, never by ticker, which impostors share. They ship as one file, so that the server
 * cannot tell from icon requests what someone holds.
 */
export async function collectCoinIcons(): Promise<Record<string, string>> {
  const listed = new Set(CATALOGUE.map((coin) => coin.id));
  const matched = tokens
    .filter((token) => token.variants.includes('background'))
    .filter((token) => listed.has(token.id) || (token.marketCapRank || Infinity) <= WELL_KNOWN_RANK)
    .map((token): [string, string] => [token.id, token.filePath]);

  const icons: Record<string, string> = {};
  for (const [id, path] of [...matched, ...Object.entries(ICON_BY_COIN)]) {
    const icon = (await loadIcon(path)).replace('fill="#fff"', (white) => BACKDROPS[id] ?? white);
    if (icon.length <= LARGEST_ICON) icons[id] = minify(icon);
  }
  return icons;
}

async function loadIcon(path: string): Promise<string> {
  const [kind, name] = path.split(':');
  const icon = (await import(`@web3icons/core/svgs/${kind}s/background/${name}.svg.js`)) as { default: string };
  return icon.default;
}

function minify(svg: string): string {
  const floatPrecision = svg.length > DETAILED_ICON ? 1 : 2;
  return optimize(svg.replace(' class="web3icons"', ''), { floatPrecision }).data;
}
