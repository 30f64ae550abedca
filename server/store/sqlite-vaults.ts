import { PAGE } from '@core/sync/api';
import type { Sql } from './sql';
import { droppedBy, isOpen, roomOf, type OpenVault, type StoredVault, type Vaults } from './vault-store';

export function sqliteVaults(sql: Sql): Vaults {
  const get = (key: string): StoredVault | undefined => sql.one('SELECT json FROM vaults WHERE key = ?', key);
  const startOf = ({ epoch }: OpenVault, number: number): number | undefined =>
    sql.one('SELECT start AS json FROM batches WHERE epoch = ? AND number = ?', epoch, number);

  return {
    get: async (key) => get(key),
    advance: async ({ from, to, batch }) =>
      sql.durableTransaction(() => {
        const key = (from ?? to)?.key;
        if (!key || get(key)?.turn !== from?.turn) return false;
        if (to) sql.run('REPLACE INTO vaults (json) VALUES (?)', JSON.stringify(to));
        else sql.run('DELETE FROM vaults WHERE key = ?', key);
        if (batch && isOpen(to)) {
          sql.run('INSERT INTO batches VALUES (?, ?, ?, ?)', to.epoch, to.head, to.end - batch.length, batch);
        }
        const dropped = droppedBy({ from, to });
        if (dropped) sql.run('DELETE FROM batches WHERE epoch = ? AND number < ?', dropped.epoch, dropped.before);
        sql.run('UPDATE vault_room SET bytes = bytes + ?', roomOf(to) - roomOf(from));
        return true;
      }),
    page: async (vault, number) =>
      // One statement, so that another process cannot trim between finding the start and reading on from it.
      sql
        .all<string>(
          `SELECT json_quote(hex(bytes)) AS json FROM batches
           WHERE epoch = ?1 AND number BETWEEN ?2 AND ?3
             AND start + length(bytes) <= ?4 + (SELECT start FROM batches WHERE epoch = ?1 AND number = ?2)
           ORDER BY number`,
          vault.epoch,
          number,
          Math.min(vault.head, number + PAGE.batches - 1),
          PAGE.bytes,
        )
        .map((hex) => Buffer.from(hex, 'hex')),
    startOf: async (vault, number) => startOf(vault, number),
    room: async () => sql.one<number>('SELECT bytes AS json FROM vault_room') ?? 0,
    countMadeAfter: async (time) => sql.one<number>('SELECT count(*) AS json FROM vaults WHERE made_at > ?', time) ?? 0,
    expired: async (now, limit) => sql.all('SELECT json FROM vaults WHERE expires_at <= ? LIMIT ?', now, limit),
    // Batches go in the same transaction as the change that drops them, so none is ever left over.
    sweep: async () => undefined,
  };
}
