import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Where a program of that name could be. */
export function onPath(name: string): string[] {
  return (process.env['PATH'] ?? '').split(delimiter).map((folder) => join(folder, name));
}

export function canUseApt(): boolean {
  return process.getuid?.() === 0 && onPath('apt-get').some(existsSync);
}

export function aptInstall(name: string): string {
  return `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name}`;
}
