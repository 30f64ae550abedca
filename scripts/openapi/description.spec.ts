import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createApp } from '@server/app';
import { readSettings } from '@server/settings';
import { RULE, createAlertWorld } from '@server/testing/alert-world';
import { newCredentials } from '@server/testing/vault-client';
import { DESCRIPTION_FILE, describeApi } from './description';

const description = JSON.parse(readFileSync(DESCRIPTION_FILE, 'utf8'));
const described = Object.entries(description.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ method, path, ...operation })),
);

it('is valid OpenAPI, and is what `npm run openapi` writes today', async () => {
  expect(await new Validator().validate(structuredClone(description))).toEqual({ valid: true });
  expect(description).toEqual(describeApi());
});

it('has the routes that the server has, and their real answers fit it', async () => {
  const { app, sources, device, subscription } = await createAlertWorld();
  const routesIn = ({ stack = [] }) =>
    stack.flatMap(({ route, handle }) => (route ? `${Object.keys(route.methods)} ${route.path}` : routesIn(handle)));
  const { handler } = createApp({
    settings: readSettings({ SATCHEL_SOURCES_URL: sources.url }),
    store: app.store,
    log: () => undefined,
  });
  const served = routesIn(handler.router).map((route) => route.replace(/ (\/api)?/, ' /api').replace(/:(\w+)/, '{$1}'));
  expect(described.map(({ method, path }) => `${method} ${path}`).sort()).toEqual(served.sort());

  const ajv = addFormats(new Ajv2020({ strict: false, formats: { guid: true } }));
  const faultsIn = (value, { schema }) => (ajv.validate(schema, value) ? null : ajv.errors);
  const untried = new Map(described.map((operation) => [operation.operationId, operation]));
  async function call(operationId, values = {}, body = undefined) {
    const { method, path, parameters, security, requestBody, responses } = untried.get(operationId);
    untried.delete(operationId);
    const url = new URL(
      path.replace(/\{(\w+)\}/, (_, name) => values[name]),
      app.url,
    );
    for (const parameter of parameters.filter(({ name, required }) => required || name in values)) {
      expect(faultsIn(values[parameter.name], parameter), parameter.name).toBeNull();
      if (parameter.in === 'query') url.searchParams.set(parameter.name, values[parameter.name]);
    }
    if (body) expect(faultsIn(body, requestBody.content['application/json']), operationId).toBeNull();
    const headers = {
      'content-type': 'application/json',
      ...(security[0] && { authorization: `Bearer ${device.token}` }),
    };
    const response = await fetch(url, { method, headers, body: JSON.stringify(body) });
    expect(Object.keys(responses), operationId).toContain(`${response.status}`);
    if (response.status === 204) return null;
    const answer = await response.json();
    expect(faultsIn(answer, responses[200].content['application/json']), operationId).toBeNull();
    return answer;
  }

  for (const plain of ['getMarket', 'getHealth', 'getPushKey', 'sendTest']) await call(plain);
  await call('getQuotes', { ids: ['bitcoin', 'no-such-coin'] });
  await call('searchCoins', { q: 'uni' });
  await call('getHistory', { id: 'bitcoin', range: '1d' });
  await call('getRates', { currency: 'EUR', from: '2029-12-01' });
  await call('getTicker', { pair: 'btc-usd' });

  const alert = { id: randomUUID() };
  await call('subscribe', {}, { subscription });
  await call('putAlert', alert, RULE);
  await call('putSummary', {}, { time: '08:00', timeZone: 'Europe/Berlin' });
  for (const next of ['getAlerts', 'removeAlert', 'removeSummary', 'eraseDevice']) await call(next, alert);

  const { id } = newCredentials();
  await call('appendBatch', { id }, { ...(await call('openVault', { id })), batch: 'YQ' });
  await call('trimLog', { id }, await call('pullBatches', { id, after: 0 }));
  await call('eraseVault', { id, reason: 'moved' });
  expect([...untried.keys()]).toEqual([]);
});
