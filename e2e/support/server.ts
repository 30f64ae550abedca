import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** The built `satchel serve`, in a process of its own. It keeps its port and its data across restarts. */
export class Server {
  port = 0;
  /** All that it has printed. */
  log = '';
  private child: ChildProcess | undefined;

  constructor(
    readonly dataDir: string,
    private readonly settings: Record<string, string>,
  ) {}

  /** For the browser. On plain localhost, Angular's worker caches sooner than it does on a real site. */
  get url(): string {
    return `http://app.localhost:${this.port}`;
  }

  /** For Node, which may not resolve `app.localhost`. */
  get loopbackUrl(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  async start(settings: Record<string, string> = {}): Promise<void> {
    const command = ['dist/cli/satchel.js', 'serve', '--host', '127.0.0.1', '--port', `${this.port}`];
    const child = spawn(process.execPath, [...command, '--data', this.dataDir], {
      env: { ...process.env, SATCHEL_RATE_LIMIT: '0', ...this.settings, ...settings },
    });
    this.child = child;

    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (this.log += text));
    let errors = '';
    child.stderr.on('data', (text) => (errors += text));
    this.port = await new Promise((resolve, reject) => {
      child.once('close', () => reject(new Error(`The server did not start: ${errors}`)));
      createInterface(child.stdout).on('line', (line) => {
        const port = /http:\/\/(?:localhost|127\.0\.0\.1):(\d+)/.exec(line)?.[1];
        if (port) resolve(Number(port));
      });
    });
  }

  async stop(): Promise<void> {
    const child = this.child;
    this.child = undefined;
    if (child?.kill()) await once(child, 'exit');
  }

  /** A deploy, when given another `SATCHEL_APP_DIR`. */
  async restart(settings?: Record<string, string>): Promise<void> {
    await this.stop();
    await this.start(settings);
  }
}
