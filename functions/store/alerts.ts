import type { Alerts, Message, Step, StoredAlert, Trigger } from '@server/store/alert-store';
import type { Firestore, Query } from 'firebase-admin/firestore';
import type { FirestoreDocuments } from './documents';
import { takeSteps } from './messages';
import { NearestTriggers, sideKey, type Side } from './nearest-triggers';
import { countOf, recordIn, recordsOf, tryCommit } from './records';
import { TurnCollection } from './turns';

const keyOf = (device: string, id: string): string => `${device}.${id}`;

export class FirestoreAlerts implements Alerts {
  readonly records: TurnCollection<StoredAlert>;
  private readonly nearestTriggers: NearestTriggers;

  constructor(
    db: Firestore,
    documents: FirestoreDocuments,
    private readonly messages: TurnCollection<Message>,
  ) {
    this.nearestTriggers = new NearestTriggers(db, documents, async (side) => {
      const [first] = await recordsOf<StoredAlert>(this.nearestFirst(side).limit(1));
      return first?.trigger ?? undefined;
    });
    this.records = new TurnCollection(db, {
      collection: 'alerts',
      idOf: ({ device, id }) => keyOf(device, id),
      fieldsOf: ({ device, trigger }) => ({ device, side: trigger && sideKey(trigger), level: trigger?.level ?? null }),
      onChange: (batch, from, to) =>
        this.nearestTriggers.noteChange(
          batch,
          [from, to].flatMap((alert) => alert?.trigger ?? []),
        ),
    });
  }

  get(device: string, id: string): Promise<StoredAlert | undefined> {
    return this.records.get(keyOf(device, id));
  }

  /** Oldest first. */
  async list(device: string): Promise<StoredAlert[]> {
    const { docs } = await this.ownedBy(device).get();
    return docs
      .toSorted(
        (a, b) => a.createTime.seconds - b.createTime.seconds || a.createTime.nanoseconds - b.createTime.nanoseconds,
      )
      .flatMap((snapshot) => recordIn<StoredAlert>(snapshot) ?? []);
  }

  async add(alert: StoredAlert, mostPerDevice: number): Promise<'added' | 'exists' | 'full'> {
    const { device, id } = alert;
    if ((await countOf(this.ownedBy(device))) >= mostPerDevice) return (await this.get(device, id)) ? 'exists' : 'full';
    if (!(await tryCommit(this.records.change(undefined, alert)))) return 'exists';

    // Requests that raced may have passed the limit together. Those that came last step back.
    if ((await countOf(this.ownedBy(device))) <= mostPerDevice) return 'added';
    if ((await this.list(device)).findIndex((other) => other.id === id) < mostPerDevice) return 'added';
    await this.remove(device, id);
    return 'full';
  }

  advance(steps: readonly Step<StoredAlert>[]): Promise<number> {
    return takeSteps(this.records, this.messages, steps);
  }

  remove(device: string, id: string): Promise<void> {
    return this.records.overwrite(keyOf(device, id), undefined);
  }

  nearest(): Promise<Trigger[]> {
    return this.nearestTriggers.read();
  }

  reached(reading: Trigger, limit: number): Promise<StoredAlert[]> {
    const comparison = reading.direction === 'rise' ? '<=' : '>=';
    return recordsOf(this.nearestFirst(reading).where('level', comparison, reading.level).limit(limit));
  }

  private ownedBy(device: string): Query {
    return this.records.all.where('device', '==', device);
  }

  private nearestFirst(side: Side): Query {
    return this.records.all
      .where('side', '==', sideKey(side))
      .orderBy('level', side.direction === 'rise' ? 'asc' : 'desc');
  }
}
