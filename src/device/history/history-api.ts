import { dailyAnswerSchema, recentAnswerSchema } from '@core/history/api';
import type { DailyAnswer, RecentAnswer, RecentRange } from '@core/history/api';
import type { Day } from '@core/history/history';
import { callApi } from '../api';
import { PAST_THE_WORKER } from '../market-api';

/** Nobody is kept waiting by these, and years of closes take a while on a slow line. */
const TIMEOUT_MS = 15_000;

const options = (): RequestInit => ({ signal: AbortSignal.timeout(TIMEOUT_MS), headers: PAST_THE_WORKER });

/** `from` must be a day that the server gave, and never one from the ledger, which would tell when someone traded. */
export async function fetchDays(kind: 'closes' | 'rates', id: string, from: Day | null): Promise<DailyAnswer> {
  const path =
    kind === 'closes'
      ? `history/${id}?range=all${from ? `&from=${from}` : ''}`
      : `rates/${id}${from ? `?from=${from}` : ''}`;
  return (await callApi(path, dailyAnswerSchema, options())).body;
}

export async function fetchRecent(id: string, range: RecentRange): Promise<RecentAnswer> {
  return (await callApi(`history/${id}?range=${range}`, recentAnswerSchema, options())).body;
}
