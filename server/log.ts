/** Takes one line. Callers keep query strings, tokens and amounts out of it. */
export type Log = (line: string) => void;

/** Makes text from outside safe for one line of a terminal: no escapes, line breaks or changes of direction. */
export function plainText(text: string, maxLength = 300): string {
  const plain = text.slice(0, maxLength * 2).replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\s]+/gu, ' ');
  return [...plain.trim()].slice(0, maxLength).join('');
}

export function messageOf(error: unknown): string {
  return plainText(error instanceof Error ? error.message : String(error));
}

export const consoleLog: Log = (line) => console.error(`${new Date().toISOString()} ${plainText(line, 1000)}`);
