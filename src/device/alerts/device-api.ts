import type * as z from 'zod/mini';
import {
  changeResultSchema,
  type ChangeResult,
  deviceStateSchema,
  pushKeySchema,
  testResultSchema,
  type DeviceState,
  type TestResult,
} from '@core/alerts/api';
import { callApi } from '../api';

/** The server may first have to ask a price source or a push service. */
const TIMEOUT_MS = 20_000;

async function call<Body>(
  token: string,
  method: string,
  path: string,
  schema: z.ZodMiniType<Body>,
  body?: unknown,
): Promise<Body> {
  const headers = {
    authorization: `Bearer ${token}`,
    'ngsw-bypass': 'true',
    ...(body !== undefined && { 'content-type': 'application/json' }),
  };
  const init = { method, headers, body: JSON.stringify(body), signal: AbortSignal.timeout(TIMEOUT_MS) };
  return (await callApi(`device${path}`, schema, init)).body;
}

/** Makes the server hold `body` at `path`, or nothing for null. Safe to repeat. */
export async function putOrDelete(token: string, path: string, body: object | null): Promise<ChangeResult> {
  return call(token, body ? 'PUT' : 'DELETE', path, changeResultSchema, body ?? undefined);
}

export function fetchDeviceState(token: string): Promise<DeviceState> {
  return call(token, 'GET', '/alerts', deviceStateSchema);
}

export function requestTest(token: string): Promise<TestResult> {
  return call(token, 'POST', '/test', testResultSchema);
}

export async function fetchPushKey(): Promise<string> {
  return (await callApi('push/key', pushKeySchema, { cache: 'no-cache' })).body.publicKey;
}
