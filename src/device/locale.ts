/** Some systems report a tag that `Intl` refuses, such as en-US@posix. */
export function deviceLocale(): string {
  try {
    return new Intl.Locale(navigator.language).toString();
  } catch {
    return new Intl.NumberFormat().resolvedOptions().locale;
  }
}
