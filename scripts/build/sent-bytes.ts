import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';

/** Fonts and pictures have no `.br` sibling, as they are compressed already. */
export async function sentBytes(path: string): Promise<number> {
  return (await stat(existsSync(`${path}.br`) ? `${path}.br` : path)).size;
}

export function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} kB`;
}
