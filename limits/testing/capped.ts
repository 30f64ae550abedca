import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

interface Caps {
  heapMb: number;
  /** Several times what quiet cores need: it catches a hang, and measures nothing. */
  seconds: number;
  input?: Iterable<string | Buffer>;
}

/** Runs a script in a process that dies past either cap. Its output may be huge, so only a digest and the end are kept. */
export async function runCapped(args: string[], { heapMb, seconds, input = [] }: Caps) {
  const child = spawn(process.execPath, [`--max-old-space-size=${heapMb}`, '--import', 'tsx', ...args], {
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
  });
  const hash = createHash('sha1');
  let [end, stderr] = ['', ''];
  child.stdout.on('data', (chunk: Buffer) => {
    hash.update(chunk);
    end = (end + chunk.subarray(-2_000)).slice(-2_000);
  });
  child.stderr.on('data', (text) => (stderr += text));
  // A refusal closes the pipe early.
  pipeline(Readable.from(input), child.stdin).catch(() => undefined);
  const [code] = await once(child, 'close');
  return { code, stderr, end, digest: hash.digest('hex') };
}
