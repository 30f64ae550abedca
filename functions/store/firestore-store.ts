import type { Store } from '@server/store/store';
import type { Firestore } from 'firebase-admin/firestore';
import { FirestoreAlerts } from './alerts';
import { firestoreDevices } from './devices';
import { FirestoreDocuments } from './documents';
import { FirestoreMessages } from './messages';
import { firestoreSummaries } from './summaries';
import { firestoreVaults } from './vaults';

export function firestoreStore(db: Firestore): Required<Store> & { alerts: FirestoreAlerts } {
  const documents = new FirestoreDocuments(db);
  const messages = new FirestoreMessages(db);
  const alerts = new FirestoreAlerts(db, documents, messages.records);
  const summaries = firestoreSummaries(db, messages.records);
  const devices = firestoreDevices(db, async (device) => {
    await Promise.all([alerts.records.removeAllOf(device), summaries.remove(device)]);
    // Only now can nothing queue another.
    await messages.records.removeAllOf(device);
  });
  return { documents, devices, alerts, summaries, messages, vaults: firestoreVaults(db), close: () => db.terminate() };
}
