/** A name with a domain that the world could look up: no bare host, IP address or name for a home network. */
function isPublicHost(host: string): boolean {
  return /\.[a-z][a-z0-9-]+$/i.test(host) && !/\.(localhost|local|internal|lan|arpa)$/i.test(host);
}

export function isPublicSite(address: string): boolean {
  return address.startsWith('https://') && URL.canParse(address) && isPublicHost(new URL(address).hostname);
}

/** Whether push services will take this as the VAPID subject. Apple refuses `localhost`, spaces and angle brackets. */
export function isContact(subject: string): boolean {
  if (/[\s<>]/.test(subject)) return false;
  return isPublicSite(subject) || isPublicHost(/^mailto:[^@]+@(.+)$/.exec(subject)?.[1] ?? '');
}
