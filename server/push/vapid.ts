import { LRUCache } from 'lru-cache';
import { generateVAPIDKeys, getVapidHeaders, type VapidKeys } from 'web-push';
import * as z from 'zod';
import type { Settings } from '../settings';
import type { Documents } from '../store/store';
import { hasElapsed, shared } from '../waiting';
import { isPublicSite } from './contact';

const DOCUMENT = 'vapid-keys.v1';
const keysSchema = z.object({ publicKey: z.string(), privateKey: z.string() });

/** A signature lasts 12 hours. Apple asks that it be renewed at most once an hour. */
const RENEW_MS = 2 * 3_600_000;

/** How this server proves to push services that a message is its own. */
export class Vapid {
  private known?: VapidKeys;
  private readonly signatures = new LRUCache<string, { header: string; signedAt: number }>({ max: 500 });

  constructor(private readonly context: { settings: Settings; documents: Documents; now: () => number }) {
    this.known = context.settings.vapidKeys;
  }

  async publicKey(): Promise<string> {
    return (this.known ?? (await this.load())).publicKey;
  }

  /** The `Authorization` header for the push service at `audience`. */
  async authorization(audience: string, site: string | null): Promise<string> {
    const { settings, now } = this.context;
    const { publicKey, privateKey } = this.known ?? (await this.load());
    const subject = settings.vapidSubject ?? (site && isPublicSite(site) ? site : 'mailto:satchel@example.org');
    const name = `${audience} ${subject}`;
    const cached = this.signatures.get(name);
    if (cached && !hasElapsed(RENEW_MS, cached.signedAt, now())) return cached.header;
    const header = getVapidHeaders(audience, subject, publicKey, privateKey, 'aes128gcm').Authorization;
    this.signatures.set(name, { header, signedAt: now() });
    return header;
  }

  /** A failure to read is never taken for "no keys": new ones would end every subscription. */
  private readonly load = shared(async () => {
    const { documents } = this.context;
    let stored = await documents.get(DOCUMENT);
    if (stored === undefined) {
      await documents.create(DOCUMENT, generateVAPIDKeys());
      stored = await documents.get(DOCUMENT);
    }
    return (this.known = keysSchema.parse(stored));
  });
}
