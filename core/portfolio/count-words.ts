export function coins(count: number): string {
  return count === 1 ? '1 coin' : `${count} coins`;
}

export function transactions(count: number, locale: string): string {
  return count === 1 ? '1 transaction' : `${count.toLocaleString(locale)} transactions`;
}
