import { expect, it } from 'vitest';
import { serviceOf } from './services';

const extra = ['http://127.0.0.1:9000'];

it.each([
  ['https://fcm.googleapis.com/fcm/send/abc', 'fcm.googleapis.com'],
  ['https://updates.push.services.mozilla.com/wpush/v2/abc', 'updates.push.services.mozilla.com'],
  ['https://web.push.apple.com/abc', '.push.apple.com'],
  ['https://wns2-bl2p.notify.windows.com:443/w/?token=abc', '.notify.windows.com'],
  ['http://127.0.0.1:9000/abc', 'http://127.0.0.1:9000'],
])('allows %s', (endpoint, service) => {
  expect(serviceOf(endpoint, extra)).toBe(service);
});

it.each([
  'http://fcm.googleapis.com/abc',
  'https://fcm.googleapis.com:8443/abc',
  'https://me@fcm.googleapis.com/abc',
  'https://fcm.googleapis.com@example.org/abc',
  'https://fcm.googleapis.com.example.org/abc',
  'https://example.org/fcm.googleapis.com',
  'https://notpush.apple.com/abc',
  'https://android.googleapis.com/gcm/send/abc',
  'http://127.0.0.1:9001/abc',
  'blob:http://127.0.0.1:9000/abc',
  'not an address',
])('refuses %s', (endpoint) => {
  expect(serviceOf(endpoint, extra)).toBeNull();
});
