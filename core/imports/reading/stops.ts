import type { Question } from '../file-result';

/** The file as a whole cannot be read. */
export class FileError extends Error {}

/** The file cannot be read until the user has answered. */
export class Unsettled extends Error {
  constructor(readonly question: Question) {
    super(question.message);
  }
}
