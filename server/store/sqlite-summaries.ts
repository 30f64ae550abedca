import type { Summaries } from './alert-store';
import type { Sql } from './sql';
import { takeSteps } from './sqlite-messages';

export function sqliteSummaries(sql: Sql): Summaries {
  return {
    get: async (device) => sql.one('SELECT json FROM summaries WHERE device = ?', device),
    set: async (summary) => void sql.run('REPLACE INTO summaries (json) VALUES (?)', JSON.stringify(summary)),
    advance: async (steps) =>
      takeSteps(sql, steps, ({ from, to }) =>
        sql.run(
          'UPDATE summaries SET json = ? WHERE device = ? AND turn = ?',
          JSON.stringify(to),
          from.device,
          from.turn,
        ),
      ),
    remove: async (device) => void sql.run('DELETE FROM summaries WHERE device = ?', device),
    due: async (now, limit) => sql.all('SELECT json FROM summaries WHERE due_at <= ? LIMIT ?', now, limit),
  };
}
