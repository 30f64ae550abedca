export interface Build {
  version: string;
  /** A hash of the app's sources. */
  id: string;
}

// Defined by scripts/build/app.ts, which puts the same in `ngsw.json`. Not one object: esbuild would then add a call to
// every module.
declare const SATCHEL_VERSION: string;
declare const SATCHEL_BUILD_ID: string;

export function runningBuild(): Build {
  return { version: SATCHEL_VERSION, id: SATCHEL_BUILD_ID };
}
