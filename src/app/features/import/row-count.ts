export function rows(count: number, locale: string): string {
  return count === 1 ? '1 row' : `${count.toLocaleString(locale)} rows`;
}
