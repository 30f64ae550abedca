import { expect, it } from 'vitest';
import { readSettings } from './settings';

it('needs nothing, and takes an empty value as unset', () => {
  expect(readSettings({ SATCHEL_RATE_LIMIT: '' })).toEqual({
    pushOrigins: [],
    maxDevices: 10_000,
    refreshMs: 60_000,
    rateLimit: 600,
    trustProxy: false,
    sync: { isOn: true, storeBytes: 750e6, vaultBytes: 100e6, newVaultsPerDay: 500, idleDays: 365 },
  });
});

it.each([
  ['SATCHEL_REFRESH_SECONDS', '0.2', { refreshMs: 200 }],
  ['SATCHEL_SOURCES_URL', 'http://127.0.0.1:9000/mirror/', { sourcesUrl: 'http://127.0.0.1:9000/mirror' }],
  ['SATCHEL_TRUST_PROXY', 'true', { trustProxy: true }],
  ['SATCHEL_TRUST_PROXY', '1', { trustProxy: 1 }],
  ['SATCHEL_TRUST_PROXY', 'loopback, 10.0.0.0/8', { trustProxy: 'loopback, 10.0.0.0/8' }],
  ['SATCHEL_SYNC', 'off', { sync: { isOn: false } }],
  ['SATCHEL_SYNC_VAULT_MB', '0.0041', { sync: { vaultBytes: 4_100 } }],
])('reads %s=%s', (name, value, expected) => {
  expect(readSettings({ [name]: value })).toMatchObject(expected);
});

it.each([
  ['SATCHEL_REFRESH_SECONDS', '0'],
  ['SATCHEL_REFRESH_SECONDS', 'soon'],
  ['SATCHEL_RATE_LIMIT', '-1'],
  ['SATCHEL_SOURCES_URL', 'localhost:9000'],
  ['SATCHEL_SOURCES_URL', 'http://me:secret@localhost'],
  ['SATCHEL_COINGECKO_KEY', 'a secret'],
  ['SATCHEL_TRUST_PROXY', 'perhaps'],
  ['SATCHEL_SYNC', 'perhaps'],
  ['SATCHEL_SYNC_MAX_MB', '1GB'],
  ['SATCHEL_SYNC_VAULT_MB', '100.1'],
  ['SATCHEL_SYNC_NEW_VAULTS', '1.5'],
  ['SATCHEL_SYNC_IDLE_DAYS', '0'],
])('refuses %s=%s by name, without repeating a secret', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must be (?!.*secret)`));
});

it('reads push origins and a contact', () => {
  const env = {
    SATCHEL_PUSH_ORIGINS: 'http://127.0.0.1:9/, https://Push.example.org',
    SATCHEL_VAPID_SUBJECT: 'mailto:me@example.org',
  };
  expect(readSettings(env)).toMatchObject({
    pushOrigins: ['http://127.0.0.1:9', 'https://push.example.org'],
    vapidSubject: 'mailto:me@example.org',
  });
});

it.each([
  ['SATCHEL_PUSH_ORIGINS', 'push.example.org'],
  ['SATCHEL_PUSH_ORIGINS', 'https://example.org/push'],
  ['SATCHEL_VAPID_SUBJECT', 'mailto:me@localhost'],
  ['SATCHEL_VAPID_SUBJECT', 'https://localhost'],
  ['SATCHEL_VAPID_SUBJECT', 'mailto: <me@example.org>'],
  ['SATCHEL_VAPID_PRIVATE_KEY', 'A'.repeat(42) + 'E'],
])('refuses %s=%s, with which no push would arrive', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(name);
});
