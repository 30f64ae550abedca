import type { Choices, FileResult, InputFile } from './file-result';
import { FORMATS } from './formats/formats';
import { LEDGER_CSV } from './ledger-csv';
import { decode } from './reading/decode';
import { allRows, recogniseText, rowsBelow } from './reading/find-table';
import { readTable } from './reading/read-table';
import { FileError, Unsettled } from './reading/stops';

export interface ReadOptions {
  /** `fraction` runs from 0 to 1 over all the files. */
  readonly onProgress?: (fraction: number, name: string) => void;
}

export function readFiles(files: readonly InputFile[], choices: Choices = {}, options: ReadOptions = {}): FileResult[] {
  return files.map(({ name, bytes }, index) => {
    try {
      const own = { ...choices.all, ...choices.files?.[name] };
      const { text } = decode(bytes, own.encoding);
      const found = recogniseText(text, [LEDGER_CSV, ...FORMATS]);
      if (!found) throw new FileError('It is not a known export.');
      const rows = rowsBelow(allRows([text], found.delimiter), found);
      const onProgress = (fraction: number): void => options.onProgress?.((index + fraction) / files.length, name);
      const job = { name, choices: own, fallbackZone: undefined, needsIdentities: true, onProgress };
      return readTable({ header: found.header, rows, usualMark: '.' }, found.format, job);
    } catch (error) {
      if (error instanceof Unsettled) return { status: 'question', name, question: error.question };
      if (error instanceof FileError) return { status: 'refused', name, reason: error.message };
      throw error;
    }
  });
}
