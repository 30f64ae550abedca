import { randomUUID } from 'node:crypto';
import type { Content, Message } from '../store/alert-store';
import type { AlertContext } from './context';
import type { Recipient, Sender } from './sender';

/** The queue of messages whose device has no subscription to send to. */
const NO_SERVICE = 'none';

/** For how many periods a message is tried: by default a day, and six hours. */
const LIFE_PERIODS = { alert: 1_440, summary: 360 };
const LONGEST_BACK_OFF = 60;

/** The life of a stored message: addressed, claimed, sent, and then removed or put off. */
export class Courier {
  constructor(
    private readonly context: AlertContext,
    private readonly sender: Sender,
  ) {}

  /** Makes a message, for the caller to store along with the change that caused it. */
  async address(device: string, content: Exclude<Content, { kind: 'test' }>): Promise<Message> {
    const now = this.context.now();
    return {
      id: randomUUID(),
      turn: randomUUID(),
      device,
      about: content.kind === 'alert' ? content.id : content.kind,
      content,
      service: (await this.recipient(device))?.service ?? NO_SERVICE,
      dueAt: now,
      setbacks: 0,
      expiresAt: now + LIFE_PERIODS[content.kind] * this.context.settings.refreshMs,
    };
  }

  async deliver(message: Message): Promise<void> {
    const { store, now } = this.context;
    const recipient = await this.recipient(message.device);
    if (!recipient) return this.putOff(message, { service: NO_SERVICE });
    const { service, subscription } = recipient;
    if (service !== message.service || subscription.quietUntil > now()) {
      await this.change(message, { service, dueAt: Math.max(now(), subscription.quietUntil) });
      return;
    }

    // The claim is a due time just past the send's deadline: if we die, the message comes up again by itself.
    const claimed = await this.change(message, { dueAt: now() + Math.round(1.5 * this.sender.timeoutMs) });
    if (!claimed) return;
    const { verdict, quietUntil } = await this.sender.send(recipient, message.id, message.content);
    if (verdict === 'accepted' || verdict === 'refused') await store.messages.remove(message.id);
    else await this.putOff(claimed, { service: verdict === 'gone' ? NO_SERVICE : service, quietUntil });
  }

  /** Lets the messages that waited for this device to subscribe go at the next check. */
  async release(device: string, service: string): Promise<void> {
    const { store, now } = this.context;
    const waiting = (await store.messages.list(device)).filter((message) => message.service === NO_SERVICE);
    await Promise.all(
      waiting.map((message) =>
        message.expiresAt <= now()
          ? store.messages.remove(message.id)
          : this.change(message, { service, dueAt: now(), setbacks: 0 }),
      ),
    );
  }

  /** Drops the waiting messages about an alert or summary that the user no longer has. */
  async withdraw(device: string, about: string): Promise<void> {
    const { messages } = this.context.store;
    for (const message of await messages.list(device)) {
      if (message.about === about) await messages.remove(message.id);
    }
  }

  /** Until the next check, then for 2, 4, 8… periods. */
  private async putOff(
    message: Message,
    { service, quietUntil = 0 }: { service: string; quietUntil?: number },
  ): Promise<void> {
    const { store, settings, now } = this.context;
    if (message.expiresAt <= now()) return store.messages.remove(message.id);
    // Half a period early, or a check that came a moment too soon would cost a whole one.
    const periods = Math.min(2 ** message.setbacks, LONGEST_BACK_OFF) - 0.5;
    const dueAt = quietUntil || now() + Math.round(periods * settings.refreshMs);
    await this.change(message, { service, dueAt, setbacks: message.setbacks + 1 });
  }

  /** Null when someone else changed the message first. */
  private async change(message: Message, changes: Partial<Message>): Promise<Message | null> {
    const changed = { ...message, ...changes, turn: randomUUID() };
    return (await this.context.store.messages.advance(message, changed)) ? changed : null;
  }

  private async recipient(device: string): Promise<Recipient | null> {
    return this.sender.recipientOf(await this.context.store.devices.get(device));
  }
}
