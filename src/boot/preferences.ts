// Small choices about this device. localStorage throws when it is blocked or full; a choice then lasts until reload.

export function recall(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(key, value);
  } catch {
    // See above.
  }
}

/** True after any visit that got prices, and when it cannot be told. */
export function remembersAnything(): boolean {
  try {
    return localStorage.length > 0;
  } catch {
    return true;
  }
}
