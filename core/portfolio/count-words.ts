export function coins(count: number): string {
  return count === 1 ? '1 coin' : `${count} coins`;
}
