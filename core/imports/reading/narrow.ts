/** East Asian keyboards type wide letters and digits. Full normalizing would also turn 10⁶ into 106. */
export function narrow(text: string): string {
  return text.replace(/[\uff01-\uff5e]+/g, (wide) => wide.normalize('NFKC'));
}
