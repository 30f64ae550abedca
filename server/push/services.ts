/** The browsers' own push services. A leading dot stands for any host below that domain. */
const HOSTS = [
  'fcm.googleapis.com',
  'jmt17.google.com',
  'updates.push.services.mozilla.com',
  '.push.apple.com',
  '.notify.windows.com',
];

/** Names the push service behind an endpoint. Null means that we must not call it: it could be any machine at all. */
export function serviceOf(endpoint: string, extraOrigins: readonly string[]): string | null {
  if (!URL.canParse(endpoint)) return null;
  const { origin, protocol, hostname, port, username, password } = new URL(endpoint);
  // A blob: URL borrows the origin of the URL inside it.
  if (username || password || !['https:', 'http:'].includes(protocol)) return null;
  if (extraOrigins.includes(origin)) return origin;
  if (protocol !== 'https:' || port) return null;
  return HOSTS.find((host) => (host.startsWith('.') ? hostname.endsWith(host) : hostname === host)) ?? null;
}
