import { DestroyRef, Service, computed, inject, linkedSignal, resource, signal } from '@angular/core';
import { proxy } from 'comlink';
import type { FileChoices } from '@core/imports/file-result';
import type { Mapping } from '@core/imports/mapping/mapping';
import type { Coin } from '@core/portfolio/valuation';
import { NO_HABITS, readImportHabits, writeImportHabits } from '../../../device/stored-import-habits';
import type { ImportHabits } from '../../../device/stored-import-habits';
import type { Request } from '../../../workers/import/importer';
import type { Preview } from '../../../workers/import/preview';
import { BulkChanges } from '../../data/bulk-changes';
import { BulkWorker } from '../../data/bulk-worker';
import { Clock } from '../../data/clock';
import { Holdings } from '../../data/holdings';
import { Records, type Undo } from '../../data/records';

/** The files on the import screen and what the user has said about them. The preview follows both, and the ledger. */
@Service({ autoProvided: false })
export class ImportSession {
  private readonly records = inject(Records);
  private readonly holdings = inject(Holdings);
  private readonly bulk = inject(BulkChanges);
  private readonly clock = inject(Clock);
  private now = '';
  private readonly files = signal<readonly File[]>([]);
  private readonly removed = signal<ReadonlySet<string>>(new Set());
  private readonly fileChoices = signal<Readonly<Record<string, FileChoices>>>({});
  private readonly habits = resource({ loader: () => readImportHabits().catch(() => NO_HABITS) });
  private started: BulkWorker | null = null;

  readonly revivesDeleted = signal(false);
  /** The ids of the transfers that the user has unticked. */
  readonly unlinked = signal<ReadonlySet<string>>(new Set());
  /** From 0 to 1. */
  readonly progress = signal(0);
  readonly chosenCoins = computed(() => this.habits.value()?.coins ?? {});

  private readonly asked = resource({
    params: () => {
      const habits = this.habits.value();
      return habits && this.files().length
        ? { request: this.request(habits), follows: this.records.book() }
        : undefined;
    },
    loader: ({ params, abortSignal }) =>
      this.worker().ask(({ importer }) => {
        abortSignal.throwIfAborted();
        this.progress.set(0);
        const report = (share: number): void => this.progress.set(share);
        return importer.preview(params.request, proxy(report));
      }),
  });

  readonly isWorking = this.asked.isLoading;
  readonly failure = computed(() => this.asked.error()?.message);
  /** The last one stays until the next has come. */
  readonly preview = linkedSignal<{ answer: Preview | undefined; isLoading: boolean }, Preview | undefined>({
    source: () => ({ answer: this.asked.hasValue() ? this.asked.value() : undefined, isLoading: this.isWorking() }),
    computation: ({ answer, isLoading }, previous) => (isLoading ? previous?.value : answer),
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => this.started?.stop());
  }

  add(files: readonly File[]): void {
    if (this.failure()) this.clear();
    if (this.files().length === 0) this.now = new Date(this.clock.instant()).toISOString();
    this.files.update((held) => [...held, ...files]);
  }

  remove(name: string): void {
    if (this.preview()?.files.every((file) => file.name === name)) this.clear();
    else this.removed.update((names) => new Set([...names, name]));
  }

  /** Stops any reading at once, and forgets the files. */
  clear(): void {
    this.started?.stop();
    this.started = null;
    this.files.set([]);
    this.removed.set(new Set());
    this.fileChoices.set({});
    this.unlinked.set(new Set());
    this.revivesDeleted.set(false);
  }

  choicesFor(name: string): FileChoices {
    return this.fileChoices()[name] ?? {};
  }

  choose(name: string, choices: FileChoices): void {
    this.fileChoices.update((all) => ({ ...all, [name]: { ...all[name], ...choices } }));
  }

  /** Null goes back to what the ticker is usually taken for. */
  chooseCoin(ticker: string, coin: Coin | null): void {
    const { [ticker]: _before, ...others } = this.chosenCoins();
    this.remember({ coins: coin ? { ...others, [ticker]: coin } : others });
  }

  rememberMapping(signature: string, mapping: Mapping): void {
    this.remember({ mappings: { ...this.habits.value()?.mappings, [signature]: mapping } });
  }

  /** Never asks the server. */
  coinWithId(id: string, symbol: string): Coin {
    const chosen = Object.values(this.chosenCoins()).find((coin) => coin.id === id);
    return chosen ?? this.holdings.coinWithId(id) ?? { id, symbol, name: symbol };
  }

  /** Saves all that the preview shows, or nothing. */
  async save(): Promise<Undo> {
    const seen = this.preview()?.stamps;
    const coins = Object.values(this.chosenCoins());
    const decision = { at: new Date(this.clock.instant()).toISOString(), unlinked: this.unlinked(), coins };
    const importId = await this.bulk.save(this.worker(), ({ importer }) => importer.save(decision, seen));
    // Taking the edits back would look like deleting each row, and the file would then bring nothing.
    return () => this.bulk.undoImport(importId);
  }

  private request({ coins, mappings }: ImportHabits): Request {
    const all = { coins: Object.fromEntries(Object.entries(coins).map(([ticker, { id }]) => [ticker, id])) };
    const choices = { files: this.fileChoices(), all, mappings, now: this.now };
    return { files: this.files(), choices, removed: this.removed(), revivesDeleted: this.revivesDeleted() };
  }

  private remember(changed: Partial<ImportHabits>): void {
    const habits = { ...NO_HABITS, ...this.habits.value(), ...changed };
    this.habits.set(habits);
    writeImportHabits(habits).catch(console.warn);
  }

  private worker(): BulkWorker {
    return (this.started ??= new BulkWorker());
  }
}
