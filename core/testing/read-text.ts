import type { FileChoices, FileResult, InputFile, ReadFile } from '../imports/file-result';
import { readFiles } from '../imports/read-files';

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** When rows with no date are taken to have happened. */
export const NOW = '2026-01-02T03:04:05Z';

export function textFile(text: string, name = 'export.csv'): InputFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

/** Whatever comes of one file: its reading, a question or a refusal. */
export function resultOf(content: string | Uint8Array, choices: FileChoices = {}, name = 'export.csv'): FileResult {
  const file = typeof content === 'string' ? textFile(content, name) : { name, bytes: content };
  const [result] = readFiles([file], { files: { [name]: choices }, now: NOW });
  if (!result) throw new Error('The file gave no result.');
  return result;
}

/** Reads a file as the app would. Throws if it is refused or raises a question. */
export function readText(content: string | Uint8Array, choices: FileChoices = {}, name = 'export.csv'): ReadFile {
  const result = resultOf(content, choices, name);
  if (result.status === 'read') return result;
  throw new Error(result.status === 'refused' ? result.reason : result.question.message);
}
