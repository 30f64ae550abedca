import { messageOf } from '../log';
import type { Message } from '../store/alert-store';
import { shared } from '../waiting';
import { PAGE, type AlertContext } from './context';
import type { Courier } from './courier';

export const SENDS_PER_SERVICE = 32;

/** Works through the stored messages. Each push service has its own queue and workers, so it can hold up no other. */
export class SendQueues {
  private readonly queues = new Map<string, Queue>();

  constructor(
    private readonly context: AlertContext,
    private readonly courier: Courier,
  ) {}

  /** Ends when the sends that it started have ended. Calls may overlap. */
  async sendDue(): Promise<void> {
    const { store, settings, now } = this.context;
    // A scheduled function must end. What is left stays stored for the next run.
    const stopAt = now() + Math.max(0.75 * settings.refreshMs, 5_000);
    const services = await store.messages.dueServices(now());
    await Promise.all(services.map((service) => this.queueOf(service).work(stopAt)));
  }

  private queueOf(service: string): Queue {
    const queue = this.queues.get(service) ?? new Queue(this.context, this.courier, service);
    this.queues.set(service, queue);
    return queue;
  }
}

class Queue {
  private page: Message[] = [];
  private workers = 0;

  constructor(
    private readonly context: AlertContext,
    private readonly courier: Courier,
    private readonly service: string,
  ) {}

  /** Fills the places that earlier calls have left free. */
  async work(stopAt: number): Promise<void> {
    const free = SENDS_PER_SERVICE - this.workers;
    const results = await Promise.allSettled(Array.from({ length: free }, () => this.runWorker(stopAt)));
    const failure = results.find((result) => result.status === 'rejected');
    if (failure) this.context.log(`Sending to ${this.service} stopped: ${messageOf(failure.reason)}`);
  }

  private async runWorker(stopAt: number): Promise<void> {
    const { now, signal } = this.context;
    this.workers++;
    try {
      while (now() < stopAt && !signal?.aborted) {
        if (this.page.length === 0) await this.turnPage();
        const message = this.page.shift();
        if (!message) return;
        await this.courier.deliver(message);
      }
    } finally {
      this.workers--;
    }
  }

  private readonly turnPage = shared(async () => {
    this.page = await this.context.store.messages.due(this.service, this.context.now(), PAGE);
  });
}
