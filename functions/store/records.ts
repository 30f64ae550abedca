import { GrpcStatus, type DocumentSnapshot, type Query, type WriteBatch } from 'firebase-admin/firestore';

/** A record is one `json` field, which is exempt from indexing, beside copies of the few fields that queries need. */
export function recordIn<T>(snapshot: DocumentSnapshot): T | undefined {
  return snapshot.exists ? (JSON.parse(snapshot.get('json')) as T) : undefined;
}

export async function recordsOf<T>(query: Query): Promise<T[]> {
  return (await query.get()).docs.flatMap((snapshot) => recordIn<T>(snapshot) ?? []);
}

export async function countOf(query: Query): Promise<number> {
  return (await query.count().get()).data().count;
}

/** False, with nothing written, when a document that had to exist did not, or one that had to be new was not. */
export async function tryCommit(batch: WriteBatch): Promise<boolean> {
  try {
    await batch.commit();
    return true;
  } catch (error) {
    const { code } = error as { code?: GrpcStatus };
    if (code === GrpcStatus.NOT_FOUND || code === GrpcStatus.ALREADY_EXISTS) return false;
    throw error;
  }
}
