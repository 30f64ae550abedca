import type { DeviceState } from '@core/alerts/api';
import { fromBase64Url, toBase64Url } from '../base64url';
import { deviceLocale } from '../locale';
import { fetchPushKey, putOrDelete } from './device-api';

export function subscribe(pushManager: PushManager, key: string): Promise<PushSubscription> {
  return pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: fromBase64Url(key) });
}

/** Makes the server hold a subscription that works: one that it has not seen ended, made for the key it now signs with. */
export async function repairSubscription(
  pushManager: PushManager,
  token: string,
  onServer: DeviceState['subscription'],
): Promise<void> {
  const key = await fetchPushKey();
  const current = await pushManager.getSubscription();
  const madeFor = current?.options.applicationServerKey;
  const isKnown = current !== null && current.endpoint === onServer?.endpoint;
  const isUseless = (madeFor && toBase64Url(new Uint8Array(madeFor)) !== key) || (isKnown && onServer.gone);
  if (isKnown && !isUseless) return;

  if (isUseless) await current?.unsubscribe();
  const subscription = current && !isUseless ? current : await subscribe(pushManager, key);
  await putOrDelete(token, '', { subscription: subscription.toJSON(), locale: deviceLocale() });
}
