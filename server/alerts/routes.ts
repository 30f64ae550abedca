import { alertBodySchema, deviceBodySchema, summarySchema } from '@core/alerts/api';
import { Router, type Request } from 'express';
import * as z from 'zod';
import { bearerOf } from '../http/bearer';
import { ApiError } from '../http/errors';
import { readBody } from '../http/json-body';
import type { AlertServices } from './alerts';
import { hashOf } from './device-registry';
import { isTimeZone } from './local-time';

export function alertRoutes({ vapid, devices, alerts, summaries }: AlertServices): Router {
  return Router()
    .get('/v1/push/key', async (_request, response) => {
      response.json({ publicKey: await vapid.publicKey() });
    })
    .put('/v1/device', async (request, response) => {
      await devices.subscribe(deviceOf(request), await readBody(deviceBodySchema, request, response), siteOf(request));
      response.json({});
    })
    .delete('/v1/device', async (request, response) => {
      await devices.erase(deviceOf(request));
      response.json({});
    })
    .get('/v1/device/alerts', async (request, response) => {
      response.json(await devices.state(deviceOf(request)));
    })
    .put('/v1/device/alerts/:id', async (request, response) => {
      const [device, id] = [deviceOf(request), alertIdOf(request)];
      response.json(await alerts.put(device, id, await readBody(alertBodySchema, request, response)));
    })
    .delete('/v1/device/alerts/:id', async (request, response) => {
      response.json({ removed: await alerts.remove(deviceOf(request), alertIdOf(request)) });
    })
    .put('/v1/device/summary', async (request, response) => {
      const device = deviceOf(request);
      const summary = await readBody(summarySchema, request, response);
      if (!isTimeZone(summary.timeZone)) {
        throw new ApiError(400, 'invalid-body', '`timeZone` is not an IANA name, such as Europe/Berlin.');
      }
      await devices.admit(device);
      await summaries.set(device, summary);
      response.json(summary);
    })
    .delete('/v1/device/summary', async (request, response) => {
      await summaries.remove(deviceOf(request));
      response.json({});
    })
    .post('/v1/device/test', async (request, response) => {
      response.json(await devices.sendTest(deviceOf(request)));
    });
}

/** A device is known by the hash of its token, so a copy of the database lets nobody act as one. */
function deviceOf(request: Request): string {
  return hashOf(bearerOf(request));
}

const alertId = z.guid();

function alertIdOf(request: Request): string {
  const id = alertId.safeParse(request.params['id']).data;
  if (id) return id.toLowerCase();
  throw new ApiError(400, 'invalid-id', "An alert's id must be a UUID.");
}

/** The https origin at which this device has the app. It is kept for the device alone, as a caller can claim any. */
function siteOf(request: Request): string | null {
  const site = request.get('origin') ?? `${request.protocol}://${request.host}`;
  return site.startsWith('https://') && site.length <= 300 && URL.canParse(site) ? new URL(site).origin : null;
}
