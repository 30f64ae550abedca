import type { Alerts, StoredAlert } from './alert-store';
import type { Sql } from './sql';
import { takeSteps } from './sqlite-messages';

/** Hops along the index from one gauge to the next, where GROUP BY would read every alert. */
const NEAREST = `
  WITH RECURSIVE gauges (name) AS (
    SELECT min(gauge) FROM alerts WHERE gauge > ''
    UNION ALL
    SELECT (SELECT min(gauge) FROM alerts WHERE gauge > name) FROM gauges WHERE name IS NOT NULL
  ), ends (name, side, first) AS (
    SELECT name, 'rise', (SELECT min(level) FROM alerts WHERE gauge = name AND direction = 'rise') FROM gauges
    UNION ALL
    SELECT name, 'fall', (SELECT max(level) FROM alerts WHERE gauge = name AND direction = 'fall') FROM gauges
  )
  SELECT json_object('gauge', name, 'direction', side, 'level', first) AS json FROM ends WHERE first IS NOT NULL`;

export function sqliteAlerts(sql: Sql): Alerts {
  const get = (device: string, id: string): StoredAlert | undefined =>
    sql.one('SELECT json FROM alerts WHERE device = ? AND id = ?', device, id);

  return {
    get: async (device, id) => get(device, id),
    list: async (device) => sql.all('SELECT json FROM alerts WHERE device = ? ORDER BY rowid', device),
    add: async (alert, mostPerDevice) =>
      sql.transaction(() => {
        if (get(alert.device, alert.id)) return 'exists';
        const count = sql.one<number>('SELECT count(*) AS json FROM alerts WHERE device = ?', alert.device) ?? 0;
        if (count >= mostPerDevice) return 'full';
        sql.run('INSERT INTO alerts (json) VALUES (?)', JSON.stringify(alert));
        return 'added';
      }),
    advance: async (steps) =>
      takeSteps(sql, steps, ({ from: { device, id, turn }, to }) =>
        sql.run(
          'UPDATE alerts SET json = ? WHERE device = ? AND id = ? AND turn = ?',
          JSON.stringify(to),
          device,
          id,
          turn,
        ),
      ),
    remove: async (device, id) => void sql.run('DELETE FROM alerts WHERE device = ? AND id = ?', device, id),
    nearest: async () => sql.all(NEAREST),
    reached: async ({ gauge, direction, level }, limit) =>
      sql.all(
        `SELECT json FROM alerts
         WHERE gauge = ? AND direction = ? AND level ${direction === 'rise' ? '<=' : '>='} ? LIMIT ?`,
        gauge,
        direction,
        level,
        limit,
      ),
  };
}
