// For handing history to a worker. As one text it crosses several times faster than as tens of thousands of pairs.
import type { History, Series } from './history';

type Packed = Record<keyof History, [id: string, series: Series][]>;

export function packHistory({ closes, rates }: History): string {
  return JSON.stringify({ closes: [...closes], rates: [...rates] } satisfies Packed);
}

export function unpackHistory(text: string): History {
  const { closes, rates } = JSON.parse(text) as Packed;
  return { closes: new Map(closes), rates: new Map(rates) };
}
