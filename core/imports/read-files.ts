import type { Choices, FileResult, InputFile } from './file-result';
import { readBytes, readRows } from './reading/read-source';
import type { Job } from './reading/read-table';
import { FileError, Unsettled } from './reading/stops';
import { sourcesOf, type Source } from './unpack/sources';

export { sizeRefusal } from './unpack/sources';

export interface ReadOptions {
  /** `fraction` runs from 0 to 1 over all the files. */
  readonly onProgress?: (fraction: number, name: string) => void;
  /** Leaves `identity` and `content` empty if there is only one table, for a caller with nothing to compare it to. */
  readonly isAlone?: boolean;
}

/**
 * Reads exports, ledgers and other tables. Each gives one result, and an archive or a workbook one for each table in it.
 * Bad input is never thrown: it is a refusal, a question, or a row that was not understood.
 */
export function readFiles(files: readonly InputFile[], choices: Choices = {}, options: ReadOptions = {}): FileResult[] {
  const names = new Set<string>();
  let progress = 0;
  return files.flatMap((file, fileIndex) =>
    sourcesOf(file).map((source, index, sources) => {
      let name = source.name;
      for (let copy = 2; names.has(name); copy++) name = `${source.name} (${copy})`;
      names.add(name);

      const onProgress = (fraction: number): void => {
        progress = Math.max(progress, (fileIndex + (index + fraction) / sources.length) / files.length);
        options.onProgress?.(progress, name);
      };
      const { zone: fallbackZone, ...shared } = choices.all ?? {};
      const own = choices.files?.[name];
      const result = resultOf(source, choices, {
        name,
        choices: { ...shared, ...own, coins: { ...shared.coins, ...own?.coins } },
        fallbackZone,
        needsIdentities: !options.isAlone || files.length > 1 || sources.length > 1,
        onProgress,
      });
      onProgress(1);
      return result;
    }),
  );
}

function resultOf(source: Source, choices: Choices, job: Job): FileResult {
  const { name } = job;
  if ('refusal' in source) return { status: 'refused', name, reason: source.refusal };
  try {
    return 'rows' in source ? readRows(source.rows, job, choices) : readBytes(source.bytes, job, choices);
  } catch (error) {
    if (error instanceof Unsettled) return { status: 'question', name, question: error.question };
    if (error instanceof FileError) return { status: 'refused', name, reason: error.message };
    throw error;
  }
}
