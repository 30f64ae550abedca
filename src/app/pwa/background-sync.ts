type Registration = ServiceWorkerRegistration & { sync?: { register(tag: string): Promise<void> } };

/** Asks the browser to wake the worker once there is a connection. Only Chromium can, so callers also retry themselves. */
export async function requestBackgroundSync(tag: string): Promise<void> {
  try {
    const registration: Registration | undefined = await navigator.serviceWorker?.getRegistration();
    await registration?.sync?.register(tag);
  } catch {
    // The user has turned it off for this site, or the worker is not active yet.
  }
}
