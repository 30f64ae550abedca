import type { CoinSearch } from '@core/market/api';

/** Angular's data group stores any 2xx, whatever it holds, and uses what it stored only after a network error. */
export async function fetchSearch(request: Request, network: typeof fetch): Promise<Response> {
  const response = await network(request);
  if (response.status === 400) return response;
  if (!response.ok) throw new TypeError(`The search was answered with ${response.status}.`);

  // Throws on a login page, which so counts as a network error too.
  const { complete } = (await response.clone().json()) as CoinSearch;
  if (complete !== false) return response;

  // The Cache API refuses a response that varies on everything, so a partial answer is shown but never stored.
  const partial = new Response(response.body, response);
  partial.headers.set('Vary', '*');
  return partial;
}
