/** Takes `unit` off either end of "0.5 BTC". It needs a space and a letter, or 5M and 1 000 could lose their ends. */
export function withoutUnit(text: string, unit: string): string {
  const words = text.trim().split(/(\s+)/);
  if (words.length < 3 || !/\p{L}/u.test(unit)) return text;
  const isUnit = (word = ''): boolean => word.toUpperCase() === unit.toUpperCase();
  if (isUnit(words.at(-1))) return words.slice(0, -2).join('');
  return isUnit(words[0]) ? words.slice(2).join('') : text;
}
