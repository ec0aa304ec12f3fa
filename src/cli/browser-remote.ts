import { type ChildProcess, spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { z } from 'zod';
import { parseJson } from '../core/text/json.ts';

const ENDS_WITHIN_MS = 5000;

const targetSchema = z.object({ targetId: z.string(), type: z.string(), url: z.string() });
const messageSchema = z.object({
  id: z.int().optional(),
  result: z.object({ sessionId: z.string().optional() }).optional(),
  method: z.string().optional(),
  params: z
    .object({ targetId: z.string().optional(), targetInfo: targetSchema.optional() })
    .optional(),
});
type Message = z.infer<typeof messageSchema>;

interface RemoteEvents {
  /** A page has opened, or has gone to another address. */
  page: [id: string, url: string];
  crashed: [id: string];
  lastPageClosed: [];
}

/**
 * A Chromium that we start, and steer by the DevTools protocol. That goes through a pipe, so no other
 * program can use it, and the browser ends when we do. Where a policy forbids it, nothing is answered.
 */
export class BrowserRemote extends EventEmitter<RemoteEvents> {
  /** The address of each page, by its id. */
  readonly pages = new Map<string, string>();
  /** True if it ended in good order. */
  readonly ended: Promise<boolean>;
  readonly #process: ChildProcess;
  readonly #orders: Writable | undefined;
  readonly #waiting = new Map<number, (result: Message['result']) => void>();
  #lastId = 0;

  constructor(program: string, flags: readonly string[]) {
    super();
    // Detached, so that Ctrl+C reaches only the hub.
    const browser = (this.#process = spawn(program, ['--remote-debugging-pipe', ...flags], {
      detached: true,
      stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    }));
    this.ended = new Promise((resolve) => {
      browser.on('error', () => resolve(false)).on('exit', (code) => resolve(code === 0));
    });
    const [orders, answers] = browser.stdio.slice(3) as [Writable?, Readable?];
    // A broken pipe means that it has ended, which is reported above.
    for (const pipe of [orders, answers]) pipe?.on('error', () => {});
    this.#orders = orders;
    let partial = '';
    answers?.setEncoding('utf8').on('data', (text: string) => {
      const messages = (partial + text).split('\0');
      partial = messages.pop() ?? '';
      for (const message of messages) this.#hear(messageSchema.safeParse(parseJson(message)).data);
    });
    void this.#call('Target.setDiscoverTargets', { discover: true });
  }

  allowMicrophone(origin: string): void {
    const permission = { name: 'microphone' };
    void this.#call('Browser.setPermission', { origin, permission, setting: 'granted' });
  }

  raise(targetId: string): void {
    void this.#call('Target.activateTarget', { targetId });
  }

  closePage(targetId: string): void {
    void this.#call('Target.closeTarget', { targetId });
  }

  async reload(targetId: string): Promise<void> {
    const { sessionId } =
      (await this.#call('Target.attachToTarget', { targetId, flatten: true })) ?? {};
    await this.#call('Page.reload', {}, sessionId);
    await this.#call('Target.detachFromTarget', { sessionId });
  }

  async close(): Promise<void> {
    if (this.#process.exitCode !== null) return;
    void this.#call('Browser.close');
    const timer = setTimeout(() => this.#process.kill('SIGKILL'), ENDS_WITHIN_MS);
    await this.ended;
    clearTimeout(timer);
  }

  #call(method: string, params = {}, sessionId?: string): Promise<Message['result']> {
    const id = ++this.#lastId;
    this.#orders?.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    return new Promise((resolve) => this.#waiting.set(id, resolve));
  }

  #hear({ id, result, method, params: { targetId = '', targetInfo } = {} }: Message = {}): void {
    if (id !== undefined) {
      this.#waiting.get(id)?.(result);
      this.#waiting.delete(id);
    } else if (targetInfo?.type === 'page') {
      if (this.pages.get(targetInfo.targetId) === targetInfo.url) return;
      this.pages.set(targetInfo.targetId, targetInfo.url);
      this.emit('page', targetInfo.targetId, targetInfo.url);
    } else if (method === 'Target.targetCrashed' && this.pages.has(targetId)) {
      this.emit('crashed', targetId);
    } else if (method === 'Target.targetDestroyed' && this.pages.delete(targetId)) {
      if (this.pages.size === 0) this.emit('lastPageClosed');
    }
  }
}
