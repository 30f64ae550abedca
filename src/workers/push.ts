import { pushSubjectSchema } from '@core/alerts/api';
import { withFiring } from '@core/alerts/device-alert';
import { updateAlertState, withAlertChanged } from '../device/alerts/stored-alerts';
import { summaryText } from './summary-text';

declare const self: ServiceWorkerGlobalScope;

type Shown = NotificationOptions & { title: string };

/** Angular's listener, which comes after this one, shows the notification unless we take it over. */
export function onPush(event: PushEvent): void {
  const notification = notificationIn(event);
  const subject = pushSubjectSchema.safeParse(notification?.data?.satchel).data;
  if (subject?.kind === 'alert') {
    // Noted at once, so that the alert stays fired even if the server loses its data before the app is next opened.
    const noting = updateAlertState((state) =>
      withAlertChanged(state, subject.id, (alert) => withFiring(alert, subject.firedAt)),
    );
    event.waitUntil(noting.catch(console.warn));
  } else if (subject?.kind === 'summary' && notification) {
    event.stopImmediatePropagation();
    event.waitUntil(showSummary(notification));
  }
}

function notificationIn(event: PushEvent & { notification?: Shown | null }): Shown | undefined {
  try {
    // Safari hands over a declarative message already parsed.
    return event.notification ?? event.data?.json().notification;
  } catch {
    return undefined;
  }
}

/** Every push must show something, or Safari ends the subscription. The server's plain words are the fallback. */
async function showSummary(plain: Shown): Promise<void> {
  const { title, ...options } = { ...plain, ...(await summaryText().catch(() => null)) };
  await self.registration.showNotification(title, options);
}
