import { FirestoreServer, FirestoreStateCollection } from '@firestore-emulator/server';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';

// The emulator copies a whole collection to add one document, which makes 10,000 take minutes. This shows it an empty one.
const { getDocument } = FirestoreStateCollection.prototype;
FirestoreStateCollection.prototype.getDocument = function (name) {
  const documents = Reflect.get(this, 'documents');
  if (!(name in documents)) {
    Reflect.set(this, 'documents', {});
    documents[name] = getDocument.call(this, name);
    Reflect.set(this, 'documents', documents);
  }
  return documents[name];
};

/** A Firestore server for the real client: Google's emulator if `FIRESTORE_EMULATOR_HOST` names one, or else one in memory. */
export async function startFirestore(): Promise<{ host: string; stop(): void }> {
  const host = process.env['FIRESTORE_EMULATOR_HOST'];
  if (host) return { host, stop: () => undefined };

  // Its own `start` listens on every interface, and cannot pick a free port.
  const emulator = new FirestoreServer();
  const server = Reflect.get(emulator, 'server');
  const itsFile = createRequire(import.meta.url).resolve('@firestore-emulator/server');
  const { ServerCredentials } = createRequire(itsFile)('@grpc/grpc-js');
  const port = await promisify(server.bindAsync).call(server, '127.0.0.1:0', ServerCredentials.createInsecure());
  return { host: `127.0.0.1:${port}`, stop: () => emulator.stop() };
}
