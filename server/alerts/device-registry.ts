import type { DeviceBody, DeviceState, TestResult } from '@core/alerts/api';
import { createHash, randomUUID } from 'node:crypto';
import { ApiError } from '../http/errors';
import { isAuthSecret, isPublicKey } from '../push/keys';
import { serviceOf } from '../push/services';
import type { Vapid } from '../push/vapid';
import { EXPLANATIONS } from '../push/verdict';
import type { Device } from '../store/alert-store';
import { toAlert } from './alert-registry';
import type { AlertContext } from './context';
import type { Courier } from './courier';
import { expiryFrom, isWorthMoving } from './lifetime';
import type { Sender } from './sender';

const ENDPOINT_LENGTH = 2_048;

export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** What a device can ask about itself and its subscription. */
export class DeviceRegistry {
  constructor(
    private readonly context: AlertContext,
    private readonly vapid: Vapid,
    private readonly sender: Sender,
    private readonly courier: Courier,
  ) {}

  async state(id: string): Promise<DeviceState> {
    const { devices, alerts, summaries } = this.context.store;
    const device = await devices.get(id);
    if (!device) return { alerts: [], subscription: null, summary: null };
    const [stored, summary, recipient] = await Promise.all([
      alerts.list(id),
      summaries.get(id),
      this.sender.recipientOf(device),
    ]);
    await this.keep(id, device, recipient !== null);
    return {
      alerts: stored.map(toAlert),
      subscription: device.subscription && { endpoint: device.subscription.endpoint, gone: !recipient },
      summary: summary ? { time: summary.time, timeZone: summary.timeZone } : null,
    };
  }

  /** Makes sure that the device exists, before something is stored for it. */
  async admit(id: string): Promise<void> {
    const device = await this.context.store.devices.get(id);
    await this.keep(id, device, (await this.sender.recipientOf(device)) !== null);
  }

  async subscribe(id: string, { subscription, locale }: DeviceBody, site: string | null): Promise<void> {
    const { store, settings } = this.context;
    const { endpoint, keys } = subscription;
    const service = endpoint.length <= ENDPOINT_LENGTH && serviceOf(endpoint, settings.pushOrigins);
    if (!service) {
      throw new ApiError(400, 'endpoint-not-allowed', 'The endpoint is not at a push service that this server allows.');
    }
    if (!isPublicKey(keys.p256dh)) throw new ApiError(400, 'invalid-keys', '`p256dh` is not a P-256 public key.');
    if (!isAuthSecret(keys.auth)) throw new ApiError(400, 'invalid-keys', '`auth` is not 16 bytes in base64url.');

    // With the secret in it, knowing another's endpoint is not enough to take their subscription away.
    const fingerprint = hashOf(`${endpoint} ${keys.auth}`);
    const device = await store.devices.get(id);
    const old = device?.subscription;
    await this.keep(id, device, true);
    await store.devices.subscribe(id, {
      endpoint,
      keys,
      fingerprint,
      serverKey: await this.vapid.publicKey(),
      locale: usableLocale(locale),
      site,
      gone: false,
      quietUntil: old?.fingerprint === fingerprint ? old.quietUntil : 0,
    });
    await this.courier.release(id, service);
  }

  erase(id: string): Promise<void> {
    return this.context.store.devices.erase(id);
  }

  async sendTest(id: string): Promise<TestResult> {
    const recipient = await this.sender.recipientOf(await this.context.store.devices.get(id));
    if (!recipient) throw new ApiError(409, 'no-subscription', 'This device has no working push subscription.');
    if (recipient.subscription.quietUntil > this.context.now()) {
      return { accepted: false, status: null, message: 'The push service has asked for a pause. Try again later.' };
    }
    const { verdict, status } = await this.sender.send(recipient, randomUUID(), { kind: 'test' });
    return { accepted: verdict === 'accepted', status, message: EXPLANATIONS[verdict] };
  }

  private async keep(id: string, device: Device | undefined, isReachable: boolean): Promise<void> {
    const { store, settings, now } = this.context;
    if (!device && (await store.devices.count()) >= settings.maxDevices) {
      throw new ApiError(
        409,
        'too-many-devices',
        `This server keeps alerts for at most ${settings.maxDevices} devices.`,
      );
    }
    const expiresAt = expiryFrom(now(), isReachable);
    if (!device || isWorthMoving(device, expiresAt, now())) await store.devices.keep(id, expiresAt);
  }
}

/** An odd locale is no reason to go without alerts. */
function usableLocale(locale = 'en'): string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale)[0] ?? 'en';
  } catch {
    // It is not a language tag at all.
    return 'en';
  }
}
