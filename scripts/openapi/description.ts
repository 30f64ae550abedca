import * as z from 'zod';
import { apiErrorSchema } from '@core/market/api';
import { VERSION } from '@server/version';
import { OPERATIONS, type Operation } from './operations';

export const DESCRIPTION_FILE = 'docs/openapi.json';
const NEEDS_TOKEN = /^\/api\/v1\/(device|vault)/;

export function describeApi(): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [tag, operations] of Object.entries(OPERATIONS)) {
    for (const [operationId, operation] of Object.entries(operations)) {
      const [method = '', path = ''] = operation.route.split(' ');
      (paths[path] ??= {})[method.toLowerCase()] = { operationId, tags: [tag], ...describe(path, operation) };
    }
  }
  const token = { type: 'http', scheme: 'bearer', description: '32 bytes in base64url, made by the client.' };
  return {
    openapi: '3.1.0',
    info: { title: 'Satchel', version: VERSION, description: 'Made by `npm run openapi`. api.md explains the fields.' },
    paths,
    components: {
      securitySchemes: { token },
      responses: { error: { description: 'api.md lists the codes.', content: json(apiErrorSchema) } },
    },
  };
}

function describe(path: string, { summary, parameters = {}, body, answer }: Operation): object {
  const success = answer ? { 200: { description: 'OK', content: json(answer) } } : { 204: { description: 'Done' } };
  return {
    summary,
    security: NEEDS_TOKEN.test(path) ? [{ token: [] }] : [],
    parameters: Object.entries(parameters).map(([name, schema]) => ({
      name,
      in: path.includes(`{${name}}`) ? 'path' : 'query',
      required: !z.safeParse(schema, undefined).success,
      // A list is one value with commas.
      ...(schema instanceof z.ZodArray && { explode: false }),
      schema: jsonSchemaOf(schema),
    })),
    ...(body && { requestBody: { required: true, content: json(body) } }),
    responses: { ...success, default: { $ref: '#/components/responses/error' } },
  };
}

function json(schema: z.core.$ZodType): object {
  return { 'application/json': { schema: jsonSchemaOf(schema) } };
}

function jsonSchemaOf(schema: z.core.$ZodType): object {
  const { $schema: _dialect, ...described } = z.toJSONSchema(schema, {
    // As a reader takes it, which leaves room for the fields that later releases add.
    io: 'input',
    // Beside a format, zod's pattern is only noise.
    override: ({ jsonSchema }) => void (jsonSchema.format && jsonSchema.format !== 'guid' && delete jsonSchema.pattern),
  });
  return described;
}
