import type { Day } from '../history/history';
import { addDays } from '../ledger/calendar';

/** Both days are part of it. An end that is left out is the ledger's own. */
export interface Period {
  readonly from?: Day;
  readonly to?: Day;
}

export const PRESETS = ['1M', '3M', 'YTD', '1Y', 'All'] as const;
export type Preset = (typeof PRESETS)[number];

const DAYS = { '1M': 30, '3M': 90, '1Y': 365 };

export function periodOf(preset: Preset, today: Day): Period {
  if (preset === 'All') return {};
  return { from: preset === 'YTD' ? `${today.slice(0, 4)}-01-01` : addDays(today, 1 - DAYS[preset]) };
}
