import { Firestore } from 'firebase-admin/firestore';
import { randomUUID } from 'node:crypto';
import { onTestFinished, vi } from 'vitest';
import indexFile from '../../firestore.indexes.json';
import { firestoreStore } from '../store/firestore-store';
import { startFirestore } from './firestore-server';
import { requireIndex, type IndexFile } from './indexes';

export interface Usage {
  reads: number;
  writes: number;
  deletes: number;
}

const FIELD_BYTES = 1_048_487;

/**
 * An empty database, until the test ends. Every call that the client sends is watched, so any code that a test runs has
 * its queries held against the index file, its fields against the size limit, and its usage counted as Google bills it.
 */
export async function createDatabase(indexes: IndexFile = indexFile) {
  vi.stubEnv('METADATA_SERVER_DETECTION', 'none');
  const server = await startFirestore();
  onTestFinished(server.stop);
  const projectId = `demo-satchel-${randomUUID().slice(0, 8)}`;
  const total: Usage = { reads: 0, writes: 0, deletes: 0 };

  function connect() {
    const db = new Firestore({ projectId, host: server.host, ssl: false });
    watchCommits(db, total);
    watchReads(db, total, indexes);
    onTestFinished(() => db.terminate());
    return db;
  }

  return {
    connect,
    openStore: () => firestoreStore(connect()),
    async usageOf(work: () => Promise<unknown>): Promise<Usage> {
      const { reads, writes, deletes } = total;
      await work();
      return { reads: total.reads - reads, writes: total.writes - writes, deletes: total.deletes - deletes };
    },
  };
}

// The client sends everything through `request` and `requestStream`, and has no public way to listen in.
function watchCommits(db, total: Usage) {
  const send = db.request.bind(db);
  db.request = async (method, request, ...rest) => {
    for (const write of request.writes ?? []) {
      total[write.delete ? 'deletes' : 'writes']++;
      for (const { bytesValue, stringValue } of Object.values<Record<string, string>>(write.update?.fields ?? {})) {
        if (Buffer.byteLength(bytesValue ?? stringValue ?? '') > FIELD_BYTES) throw new Error('A field is over 1 MiB.');
      }
    }
    return send(method, request, ...rest);
  };
}

function watchReads(db, total: Usage, indexes: IndexFile) {
  const open = db.requestStream.bind(db);
  db.requestStream = async (method, isBidirectional, request, ...rest) => {
    const query = request.structuredQuery ?? request.structuredAggregationQuery?.structuredQuery;
    if (query) requireIndex(query, indexes);
    // A document that is absent costs a read, and so does a query that finds nothing.
    total.reads += query ? 1 : request.documents.length;
    const stream = await open(method, isBidirectional, request, ...rest);
    let found = 0;
    return stream.pause().on('data', ({ document, result }) => {
      if (document && ++found > 1) total.reads++;
      // Counting costs a read for each thousand.
      for (const { integerValue } of Object.values<{ integerValue: string }>(result?.aggregateFields ?? {})) {
        total.reads += Math.max(0, Math.ceil(Number(integerValue) / 1000) - 1);
      }
    });
  };
}
