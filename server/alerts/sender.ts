import { LRUCache } from 'lru-cache';
import { plainText } from '../log';
import { post, type Reply } from '../push/post';
import { serviceOf } from '../push/services';
import type { Vapid } from '../push/vapid';
import { EXPLANATIONS, quietUntilOf, verdictOf, type Verdict } from '../push/verdict';
import type { Content, Device, Subscription } from '../store/alert-store';
import { hasElapsed } from '../waiting';
import type { AlertContext } from './context';
import { expiryFrom, isWorthMoving } from './lifetime';
import { payloadOf } from './payload';

/** A device that can be sent to. */
export interface Recipient {
  device: Device;
  subscription: Subscription;
  service: string;
}

export interface Outcome {
  verdict: Verdict;
  status: number | null;
  quietUntil: number;
}

/** How long a push service keeps a message for a device that is switched off, and how hard it tries to wake it. */
const HANDLING = {
  alert: { ttlSeconds: 86_400, urgency: 'high' },
  summary: { ttlSeconds: 6 * 3_600, urgency: 'normal' },
  test: { ttlSeconds: 60, urgency: 'high' },
} as const;

/** The same trouble with the same service is logged once in this many periods. */
const LOG_PERIODS = 60;

/** Sends one notification once, and notes what the answer says about the subscription. */
export class Sender {
  /** Five periods, within what a real network needs and a user will wait for. */
  readonly timeoutMs: number;
  private readonly loggedAt = new LRUCache<string, number>({ max: 200 });

  constructor(
    private readonly context: AlertContext,
    private readonly vapid: Vapid,
  ) {
    this.timeoutMs = Math.min(Math.max(5 * context.settings.refreshMs, 2_000), 10_000);
  }

  /** Null unless the device has a subscription that is alive, made for our present key, and still allowed. */
  async recipientOf(device: Device | undefined): Promise<Recipient | null> {
    const subscription = device?.subscription;
    if (!subscription || subscription.gone || subscription.serverKey !== (await this.vapid.publicKey())) return null;
    const service = serviceOf(subscription.endpoint, this.context.settings.pushOrigins);
    return service === null ? null : { device, subscription, service };
  }

  async send(recipient: Recipient, tag: string, content: Content): Promise<Outcome> {
    const { subscription } = recipient;
    const authorization = await this.vapid.authorization(new URL(subscription.endpoint).origin, subscription.site);
    const payload = payloadOf(tag, content, subscription);
    const reply = await post({ subscription, payload, authorization, ...HANDLING[content.kind] }, this.timeoutMs);
    const verdict = verdictOf(reply);
    const quietUntil = verdict === 'unavailable' ? quietUntilOf(reply, this.context.now()) : 0;
    const outcome = { verdict, status: reply.status, quietUntil };
    await this.note(recipient, outcome);
    if (verdict !== 'accepted' && (verdict !== 'gone' || reply.status === 400)) this.report(recipient, verdict, reply);
    return outcome;
  }

  private async note({ device, subscription }: Recipient, { verdict, quietUntil }: Outcome): Promise<void> {
    const { store, now } = this.context;
    const amend = store.devices.amend.bind(store.devices, device.id, subscription.fingerprint);
    const expiresAt = expiryFrom(now(), verdict !== 'gone');
    if (verdict === 'gone') await amend({ gone: true, expiresAt });
    else if (verdict === 'accepted' && isWorthMoving(device, expiresAt, now())) await amend({ expiresAt });
    else if (quietUntil > 0) await amend({ quietUntil });
  }

  private report({ service, subscription }: Recipient, verdict: Verdict, { status, text }: Reply): void {
    const { log, now, settings } = this.context;
    const trouble = `Push to ${service} failed with ${status ?? 'no answer'}`;
    if (!hasElapsed(LOG_PERIODS * settings.refreshMs, this.loggedAt.get(trouble) ?? 0, now())) return;
    this.loggedAt.set(trouble, now());
    log(`${trouble}. ${EXPLANATIONS[verdict]} ${withoutSecrets(text, subscription.endpoint)}`.trim());
  }
}

/** A reply may repeat the endpoint or our signature, whole or in part, and escaped in any way. */
function withoutSecrets(text: string, endpoint: string): string {
  const { pathname, search } = new URL(endpoint);
  const isSecret = (word: string): boolean => word.length > 24 || (pathname + search).includes(word);
  return plainText(text.replace(/[\w-]{4,}/g, (word) => (isSecret(word) ? '…' : word)));
}
