import { randomBytes } from 'node:crypto';

export const newCredentials = () => ({
  id: randomBytes(16).toString('base64url'),
  token: randomBytes(32).toString('base64url'),
});

/** Calls the routes of one vault as a device would, but with batches that are not sealed. */
export function vaultAt(url: string, { id, token } = newCredentials(), headers: Record<string, string> = {}) {
  async function call(method: string, path = '', body?: unknown) {
    const response = await fetch(`${url}/api/v1/vault/${id}${path}`, {
      method,
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json', ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const json = text ? JSON.parse(text) : undefined;
    const outcome = `${response.status} ${json?.error?.code ?? ''}`.trim();
    return { outcome, body: json, headers: response.headers };
  }
  const pull = (after = 0) => call('GET', `/batches?after=${after}`);
  async function end() {
    const { epoch, head, digest } = (await pull(1e9)).body;
    return { epoch, head, digest };
  }
  return {
    credentials: { id, token },
    call,
    pull,
    end,
    open: () => call('PUT'),
    erase: (query = '') => call('DELETE', query),
    append: async (batch: string | Buffer, at?: object) =>
      call('POST', '/batches', { ...(at ?? (await end())), batch: Buffer.from(batch).toString('base64url') }),
    trim: async (first: number, at?: object) => call('POST', '/trim', { ...(at ?? (await end())), first }),
    texts: async (after = 0): Promise<string[]> =>
      (await pull(after)).body.batches.map((batch: string) => Buffer.from(batch, 'base64url').toString()),
  };
}
