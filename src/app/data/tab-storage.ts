/** Values that outlive a reload but not the tab. Some browsers refuse sessionStorage, and then they last less. */
export function readTabValue(key: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(`satchel.${key}`) ?? 'null');
  } catch {
    return null;
  }
}

export function writeTabValue(key: string, value: unknown): void {
  try {
    if (value === null) sessionStorage.removeItem(`satchel.${key}`);
    else sessionStorage.setItem(`satchel.${key}`, JSON.stringify(value));
  } catch (error) {
    console.warn(error);
  }
}
