import type { Devices, Subscription } from '@server/store/alert-store';
import type { DocumentData, Firestore } from 'firebase-admin/firestore';
import { countOf, recordIn } from './records';

const subscriptionFields = (subscription: Subscription | null): DocumentData => ({
  fingerprint: subscription?.fingerprint ?? null,
  json: JSON.stringify(subscription),
});

export function firestoreDevices(db: Firestore, eraseBelongings: (device: string) => Promise<void>): Devices {
  const devices = db.collection('devices');
  return {
    async get(id) {
      const device = await devices.doc(id).get();
      if (!device.exists) return undefined;
      const subscription = device.get('fingerprint') ? recordIn<Subscription>(device) : undefined;
      return { id, subscription: subscription ?? null, expiresAt: device.get('expiresAt') };
    },
    count: () => countOf(devices),
    keep: async (id, expiresAt) => void (await devices.doc(id).set({ expiresAt }, { merge: true })),
    subscribe: (id, subscription) =>
      db.runTransaction(async (transaction) => {
        const device = await transaction.get(devices.doc(id));
        const holders = await transaction.get(devices.where('fingerprint', '==', subscription.fingerprint));
        for (const holder of holders.docs) {
          if (holder.id !== id) transaction.update(holder.ref, subscriptionFields(null));
        }
        if (device.exists) transaction.update(device.ref, subscriptionFields(subscription));
      }),
    amend: (id, fingerprint, { expiresAt, ...news }) =>
      db.runTransaction(async (transaction) => {
        const device = await transaction.get(devices.doc(id));
        const subscription = device.get('fingerprint') === fingerprint && recordIn<Subscription>(device);
        if (!subscription) return;
        transaction.update(device.ref, {
          ...subscriptionFields({ ...subscription, ...news }),
          expiresAt: expiresAt ?? device.get('expiresAt'),
        });
      }),
    expired: async (now, limit) =>
      (await devices.where('expiresAt', '<=', now).limit(limit).get()).docs.map(({ id }) => id),
    async erase(id) {
      // The device goes last, so that the clean-up finds it again if this is cut short.
      await eraseBelongings(id);
      await devices.doc(id).delete();
    },
  };
}
