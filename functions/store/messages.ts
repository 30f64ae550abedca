import type { Message, Messages, Step } from '@server/store/alert-store';
import type { Firestore } from 'firebase-admin/firestore';
import { recordsOf, tryCommit } from './records';
import { TurnCollection } from './turns';

export class FirestoreMessages implements Messages {
  readonly records: TurnCollection<Message>;

  constructor(db: Firestore) {
    this.records = new TurnCollection(db, {
      collection: 'messages',
      idOf: ({ id }) => id,
      fieldsOf: ({ device, service, dueAt }) => ({ device, service, dueAt }),
    });
  }

  /** Hops along the index from one service to the next, so that a long queue costs no reads. */
  async dueServices(now: number): Promise<string[]> {
    const inOrder = this.records.all.orderBy('service').orderBy('dueAt').limit(1);
    const services: string[] = [];
    let [first] = await recordsOf<Message>(inOrder);
    while (first) {
      if (first.dueAt <= now) services.push(first.service);
      [first] = await recordsOf<Message>(inOrder.where('service', '>', first.service));
    }
    return services;
  }

  due(service: string, now: number, limit: number): Promise<Message[]> {
    const queue = this.records.all.where('service', '==', service).orderBy('dueAt');
    return recordsOf(queue.where('dueAt', '<=', now).limit(limit));
  }

  list(device: string): Promise<Message[]> {
    return recordsOf(this.records.all.where('device', '==', device));
  }

  advance(from: Message, to: Message): Promise<boolean> {
    return tryCommit(this.records.change(from, to));
  }

  remove(id: string): Promise<void> {
    return this.records.overwrite(id, undefined);
  }
}

/** Each step is a batch of its own with its message, so that one lost race does not undo the others. */
export async function takeSteps<State extends { turn: string }>(
  records: TurnCollection<State>,
  messages: TurnCollection<Message>,
  steps: readonly Step<State>[],
): Promise<number> {
  const taken = await Promise.all(
    steps.map(({ from, to, message }) => tryCommit(messages.change(undefined, message, records.change(from, to)))),
  );
  return taken.filter(Boolean).length;
}
