import type { Messages, Step } from './alert-store';
import type { Sql } from './sql';

/** Hops along the index from one service to the next, so that a long queue costs nothing. */
const DUE_SERVICES = `
  WITH RECURSIVE services (name) AS (
    SELECT min(service) FROM messages
    UNION ALL
    SELECT (SELECT min(service) FROM messages WHERE service > name) FROM services WHERE name IS NOT NULL
  )
  SELECT json_quote(name) AS json FROM services
  WHERE EXISTS (SELECT 1 FROM messages WHERE service = name AND due_at <= ?)`;

export function sqliteMessages(sql: Sql): Messages {
  return {
    dueServices: async (now) => sql.all(DUE_SERVICES, now),
    due: async (service, now, limit) =>
      sql.all(
        'SELECT json FROM messages WHERE service = ? AND due_at <= ? ORDER BY due_at LIMIT ?',
        service,
        now,
        limit,
      ),
    list: async (device) => sql.all('SELECT json FROM messages WHERE device = ?', device),
    advance: async (from, to) =>
      (await sql.runBatched(
        'UPDATE messages SET json = ? WHERE id = ? AND turn = ?',
        JSON.stringify(to),
        from.id,
        from.turn,
      )) > 0,
    remove: async (id) => void (await sql.runBatched('DELETE FROM messages WHERE id = ?', id)),
  };
}

/** Queues the message of each step for which `update` changes a row, all in one transaction. */
export function takeSteps<State>(
  sql: Sql,
  steps: readonly Step<State>[],
  update: (step: Step<State>) => number,
): number {
  return sql.transaction(() => {
    let taken = 0;
    for (const step of steps) {
      if (update(step) === 0) continue;
      if (step.message) sql.run('INSERT INTO messages (json) VALUES (?)', JSON.stringify(step.message));
      taken++;
    }
    return taken;
  });
}
