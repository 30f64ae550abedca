export interface Build {
  version: string;
  /** A hash of the app's sources. */
  id: string;
}

/** Defined by scripts/build/app.ts, which puts the same value in `ngsw.json`. */
declare const SATCHEL_BUILD: Build;

export function runningBuild(): Build {
  return SATCHEL_BUILD;
}
