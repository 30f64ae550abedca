import { droppedBy, isOpen, roomOf, type StoredVault, type Vaults } from '@server/store/vault-store';
import { FieldValue, type Firestore } from 'firebase-admin/firestore';
import { FirestoreBatches } from './batches';
import { countOf, recordsOf, tryCommit } from './records';
import { TurnCollection } from './turns';

/** Firestore reserves ids that start and end with two underscores, as base64url can. */
const idOf = (key: string): string => `vault.${key}`;

/** A change is one commit that ends the vault's turn, so no append can follow a trim or an erase that it did not see. */
export function firestoreVaults(db: Firestore): Vaults {
  const batches = new FirestoreBatches(db);
  const room = db.collection('totals').doc('vaultRoom');
  const vaults = new TurnCollection<StoredVault>(db, {
    collection: 'vaults',
    idOf: ({ key }) => idOf(key),
    fieldsOf: (vault) => ({ madeAt: vault.madeAt, expiresAt: isOpen(vault) ? vault.expiresAt : null }),
    onChange(commit, from, to) {
      const added = roomOf(to) - roomOf(from);
      if (added !== 0) commit.set(room, { bytes: FieldValue.increment(added) }, { merge: true });
    },
  });

  return {
    get: (key) => vaults.get(idOf(key)),
    async advance({ from, to, batch }) {
      const commit = vaults.change(from, to);
      if (batch && isOpen(to)) batches.add(commit, to, batch);
      const dropped = droppedBy({ from, to });
      if (dropped) batches.noteDrop(commit, dropped);
      if (!(await tryCommit(commit))) return false;
      if (dropped) await batches.drop(dropped);
      return true;
    },
    page: (vault, number) => batches.page(vault, number),
    startOf: async ({ epoch }, number) => (await batches.get(epoch, number))?.start,
    room: async () => (await room.get()).get('bytes') ?? 0,
    countMadeAfter: (time) => countOf(vaults.all.where('madeAt', '>', time)),
    expired: (now, limit) => recordsOf(vaults.all.where('expiresAt', '<=', now).limit(limit)),
    sweep: () => batches.sweep(),
  };
}
