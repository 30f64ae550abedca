import type { Choices, FileResult, InputFile, RefusedFile } from '@core/imports/file-result';
import { ImportPlan, type Decision } from '@core/imports/plan/plan-import';
import { readFiles, sizeRefusal } from '@core/imports/read-files';
import { completeEdits } from '@core/records/complete-edits';
import { checkRoomFor } from '@core/records/room';
import { isSameStamps, type Stamps } from '../../device/record-pages';
import { readRecordsAndStamps, versionsOf, writePlanned } from '../../device/stored-records';
import { previewOf, type Preview } from './preview';

export interface Request {
  /** Only ever grows. */
  readonly files: readonly File[];
  readonly choices: Choices;
  /** The names of the results to leave out. */
  readonly removed: ReadonlySet<string>;
  readonly revivesDeleted: boolean;
}

/** The share of the work that is reading. The rest is comparing with the ledger. */
const READING = 0.7;

/** All that the import screen can ask of its worker. */
export class Importer {
  private readonly opened: (InputFile | RefusedFile)[] = [];
  private reading: { terms: string; results: FileResult[] } | null = null;
  private plan: ImportPlan | null = null;

  async preview(
    { files, choices, removed, revivesDeleted }: Request,
    onProgress: (share: number) => void,
  ): Promise<Preview> {
    this.plan = null;
    for (const file of files.slice(this.opened.length)) this.opened.push(await open(file));

    const terms = JSON.stringify([files.length, choices]);
    if (this.reading?.terms !== terms) {
      const inputs = this.opened.filter((file) => 'bytes' in file);
      const refused = this.opened.filter((file) => 'reason' in file);
      const results = readFiles(inputs, choices, { onProgress: (share) => onProgress(share * READING) });
      this.reading = { terms, results: [...results, ...refused] };
    }
    onProgress(READING);

    const results = this.reading.results.filter(({ name }) => !removed.has(name));
    const sources = results
      .filter((result) => result.status === 'read')
      .map(({ name, format, transactions }) => ({ name, format: format.id, rows: transactions }));
    const [records, stamps] = await readRecordsAndStamps();
    this.plan = new ImportPlan(records, sources, { revivesDeleted });
    return previewOf(results, this.plan, stamps);
  }

  /** Saves all that the last preview showed, if the stamps are still those `seen` with it. Resolves to the import's id. */
  async save(decision: Decision, seen: Stamps | undefined): Promise<string> {
    const { plan } = this;
    if (!plan || !seen) throw new Error('The files are still being read.');
    const edits = completeEdits(plan.book, plan.edits(decision));
    checkRoomFor(plan.book, edits);
    await writePlanned((stored, now) => {
      if (!isSameStamps(seen, now)) throw new Error('Your transactions changed meanwhile. Check the preview again.');
      return versionsOf(edits, stored);
    });
    return plan.importId;
  }
}

/** A file past the limit is refused before it fills the memory. */
async function open(file: File): Promise<InputFile | RefusedFile> {
  const { name } = file;
  try {
    const reason = sizeRefusal(file.size, new Uint8Array(await file.slice(0, 100).arrayBuffer()));
    if (reason) return { status: 'refused', name, reason };
    return { name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    return { status: 'refused', name, reason: 'It could not be opened. If it is a folder, choose the files in it.' };
  }
}
