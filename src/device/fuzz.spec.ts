import { BackupError, readBackup, readBackupByLine, writeBackup } from '@core/backup/backup';
import { previewRestore } from '@core/backup/restore';
import type { StoredRecord } from '@core/records/record';
import { readBatch, type Batch } from '@core/sync/batch';
import { codeOf } from '@core/sync/code';
import { SyncError } from '@core/sync/status';
import { damagedBytes, damagedText, fuzzing, jsonDamage, withoutHanging } from '@core/testing/fuzz';
import { bring, buy, file, receive, send } from '@core/testing/plan-story';
import { expectToSurvive } from '@core/testing/survival';
import { BTC, NOON, OWN, TestDevice } from '@core/testing/test-device';
import * as fc from 'fast-check';
import { createCipheriv, pbkdf2Sync } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { decryptBackup } from './backup-cipher';
import { fromBase64Url, toBase64Url } from './base64url';
import { open, seal } from './sync/envelope';
import { keysOf } from './sync/keys';
import { pack, unpack } from './sync/packing';

const device = new TestDevice().add(OWN, '5', { account: 'Cold' }).setPrice(OWN, '2', 'EUR').setCurrency('EUR');
bring(device, [file('Shop', [buy(0, '2'), send(1, '1')]), file('Cold', [receive(2, '1')])]);
device.enter({
  type: 'spend',
  out: { amount: '0.5', asset: 'BTC', coin: BTC.id },
  value: { amount: '9', currency: 'EUR' },
  note: 'tea',
});
const records = device.all;
const backupOf = (held: readonly StoredRecord[]) => writeBackup({ createdAt: NOON, records: held }).join('');

/** Null if `work` failed with the named error. */
async function orRefused<T>(kind: new (...args: never[]) => Error, work: () => T | Promise<T>): Promise<T | null> {
  try {
    return await withoutHanging(work);
  } catch (error) {
    if (error instanceof kind) return null;
    throw error;
  }
}

describe('a backup', () => {
  it('with damaged text is refused, or gives just what it held', () =>
    fc.assert(
      fc.asyncProperty(damagedText(backupOf(records)), async (text) => {
        for (const read of [() => readBackup(text), () => readBackupByLine(Buffer.from(text))])
          expect([null, records]).toContainEqual(await orRefused(BackupError, () => read().records));
      }),
      fuzzing(),
    ));

  it('with odd records under a right checksum is refused, or can be restored and used', () =>
    fc.assert(
      fc.asyncProperty(jsonDamage, async (damage) => {
        const backup = await orRefused(BackupError, () =>
          readBackup(backupOf([damage(records)].flat() as StoredRecord[])),
        );
        if (!backup) return;
        previewRestore(device.records, backup.records, 'replace');
        withoutHanging(() => expectToSurvive(backup.records));
      }),
      fuzzing(3),
    ));

  it('that is encrypted and then damaged stays shut', async () => {
    // One round of the key derivation, where a real file has 600,000.
    const [salt, iv] = [Buffer.alloc(16, 1), Buffer.alloc(12, 2)];
    const encryption = {
      kdf: 'PBKDF2-SHA-256',
      iterations: 1,
      salt: salt.toString('base64url'),
      cipher: 'AES-256-GCM',
      iv: iv.toString('base64url'),
    };
    const head = `${JSON.stringify({ format: 'satchel-backup', version: 1, encryption })}\n`;
    const cipher = createCipheriv('aes-256-gcm', pbkdf2Sync('secret', salt, 1, 32, 'sha256'), iv).setAAD(
      Buffer.from(head),
    );
    const sealed = Buffer.concat([cipher.update('the records'), cipher.final(), cipher.getAuthTag()]);
    const withHead = (text: string) => Uint8Array.from(Buffer.concat([Buffer.from(text), sealed]));
    const whole = withHead(head);
    expect(await decryptBackup(whole, 'secret')).not.toBeNull();

    await fc.assert(
      fc.asyncProperty(fc.oneof(damagedBytes(whole), damagedText(head).map(withHead)), async (bytes) => {
        fc.pre(!Buffer.from(bytes).equals(whole));
        expect(await orRefused(BackupError, () => decryptBackup(bytes, 'secret'))).toBeNull();
      }),
      fuzzing(),
    );
  });
});

describe('a sync batch', async () => {
  const keys = await keysOf(codeOf(new Uint8Array(32)));
  const end = { epoch: 'A'.repeat(22), head: 0, digest: 'A'.repeat(22) };
  const batch: Batch = { writer: 'phone', more: false, snapshot: false, records };
  const opened = (text = '') => orRefused(SyncError, () => open(keys, end.epoch, 1, text));

  it('that the server changed is refused', async () => {
    const text = (await seal(keys, end, batch))?.text ?? '';
    expect(await opened(text)).toMatchObject(batch);
    await fc.assert(
      fc.asyncProperty(damagedBytes(fromBase64Url(text)).map(toBase64Url), async (changed) => {
        if (changed !== text) expect(await opened(changed)).toBeNull();
      }),
      fuzzing(),
    );
  });

  it('with odd content from a holder of the key is refused, or can be used', () =>
    fc.assert(
      fc.asyncProperty(jsonDamage, damagedText(JSON.stringify(batch)), async (damage, json) => {
        const sealed = await seal(keys, end, damage(batch) as Batch);
        for (const read of [await opened(sealed?.text), await orRefused(SyncError, () => readBatch(json))]) {
          if (read) withoutHanging(() => expectToSurvive(new TestDevice().put(read.records).all));
        }
      }),
      fuzzing(),
    ));

  it('that is badly packed fails to unpack, and a bomb stops at the limit', async () => {
    const json = JSON.stringify(batch);
    await fc.assert(
      fc.asyncProperty(damagedBytes(await pack(new TextEncoder().encode(json))), async ({ buffer }) => {
        expect([null, json]).toContain(await unpack(buffer, 100_000).catch(() => null));
      }),
      fuzzing(),
    );
    const { buffer } = await pack(new Uint8Array(1_000_000));
    expect(await unpack(buffer, 1_000_000)).toHaveLength(1_000_000);
    await expect(unpack(buffer, 999_999)).rejects.toThrow('more than 999999 bytes');
  });
});
