import type { Message, StoredSummary, Summaries } from '@server/store/alert-store';
import type { Firestore } from 'firebase-admin/firestore';
import { takeSteps } from './messages';
import { recordsOf } from './records';
import { TurnCollection } from './turns';

export function firestoreSummaries(db: Firestore, messages: TurnCollection<Message>): Summaries {
  const records = new TurnCollection<StoredSummary>(db, {
    collection: 'summaries',
    idOf: ({ device }) => device,
    fieldsOf: ({ dueAt }) => ({ dueAt }),
  });
  return {
    get: (device) => records.get(device),
    set: (summary) => records.overwrite(summary.device, summary),
    advance: (steps) => takeSteps(records, messages, steps),
    remove: (device) => records.overwrite(device, undefined),
    due: (now, limit) => recordsOf(records.all.where('dueAt', '<=', now).limit(limit)),
  };
}
