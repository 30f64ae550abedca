import type { Devices } from './alert-store';
import type { Sql } from './sql';

export function sqliteDevices(sql: Sql): Devices {
  return {
    get: async (id) =>
      sql.one(
        `SELECT json_object('id', id, 'subscription', json(subscription), 'expiresAt', expires_at) AS json
         FROM devices WHERE id = ?`,
        id,
      ),
    count: async () => sql.one<number>('SELECT count(*) AS json FROM devices') ?? 0,
    async keep(id, expiresAt) {
      sql.run(
        'INSERT INTO devices (id, expires_at) VALUES (?, ?) ON CONFLICT DO UPDATE SET expires_at = excluded.expires_at',
        id,
        expiresAt,
      );
    },
    subscribe: async (id, subscription) =>
      sql.transaction(() => {
        sql.run('UPDATE devices SET subscription = NULL WHERE fingerprint = ?', subscription.fingerprint);
        sql.run('UPDATE devices SET subscription = ? WHERE id = ?', JSON.stringify(subscription), id);
      }),
    async amend(id, fingerprint, { expiresAt = null, ...news }) {
      await sql.runBatched(
        `UPDATE devices SET subscription = json_patch(subscription, ?), expires_at = coalesce(?, expires_at)
         WHERE id = ? AND fingerprint = ?`,
        JSON.stringify(news),
        expiresAt,
        id,
        fingerprint,
      );
    },
    expired: async (now, limit) =>
      sql.all('SELECT json_quote(id) AS json FROM devices WHERE expires_at <= ? LIMIT ?', now, limit),
    erase: async (id) =>
      sql.transaction(() => {
        for (const table of ['alerts', 'summaries', 'messages']) sql.run(`DELETE FROM ${table} WHERE device = ?`, id);
        sql.run('DELETE FROM devices WHERE id = ?', id);
      }),
  };
}
