// Angular's worker tidies up once it has been idle for 5 s, by deleting the caches of every version that it does not
// know. It knows a version only when the download has ended, so it can delete the one that is arriving. That version
// then counts as installed with no file on the device: it is never offered, and does not open offline.

let arriving: string | null = null;

/** Names the version whose caches must stay. Angular calls a version by the SHA-1 of its manifest. */
export async function guardDownloadOf(manifestJson: string): Promise<void> {
  const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(manifestJson));
  arriving = Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function refuseToDeleteGuarded(storage: CacheStorage): void {
  const remove = storage.delete.bind(storage);
  storage.delete = async (name) => (arriving && name.includes(arriving) ? false : remove(name));
}
