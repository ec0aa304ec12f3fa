import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { expect, vi } from 'vitest';
import { TEST_PACKAGES } from '../../scripts/package/for-tests.js';
import { packageVersion } from '../../src/hub/base/package-root.ts';

const USER = 'José Ñ';
const PATIENCE = { timeout: 120_000, interval: 50 };
export const APPS_ENTRY = 'HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall\\Stuntbox';
export const BUTTONS = { ok: 1, cancel: 2 };
/** Never the usual ports, nor a browser. */
export const QUIETLY = ['--port', '0', '--wsjtx', 'off', '--no-open'];

export const installer = (version = packageVersion()) =>
  join(TEST_PACKAGES, `stuntbox-${version}-win-x64.exe`);

/** Windows 10 as Wine has it, with a screen and one user, and with no Node or Hamlib. */
export class WindowsComputer {
  readonly #root = fs.mkdtempSync(join(tmpdir(), 'stuntbox-wine-'));
  readonly drive = join(this.#root, 'windows/drive_c');
  readonly #appData = join(this.drive, 'users', USER, 'AppData');
  readonly home = join(this.#appData, 'Local/Programs/Stuntbox');
  readonly data = join(this.#appData, 'Local/stuntbox/Data');
  readonly messages = join(this.#appData, 'Local/stuntbox/messages.txt');
  readonly shortcut = join(
    this.#appData,
    'Roaming/Microsoft/Windows/Start Menu/Programs/Stuntbox.lnk',
  );
  readonly #screen = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp']);
  readonly #rigctldRunner = createServer();
  readonly #env: NodeJS.ProcessEnv = {
    PATH: '/usr/bin:/bin',
    HOME: this.#root,
    USER,
    LC_ALL: 'C.UTF-8',
    WINEPREFIX: join(this.#root, 'windows'),
    WINEDEBUG: '-all',
    // It would offer to download the first two, and the third writes to the Linux desktop's menus.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=d',
  };
  #runs = 0;

  async switchOn(env: Record<string, string> = {}) {
    const [display] = await once(this.#screen.stdout, 'data');
    await once(this.#rigctldRunner.listen(0, '127.0.0.1'), 'listening');
    const { port } = this.#rigctldRunner.address() as AddressInfo;
    Object.assign(this.#env, env, { DISPLAY: `:${Number(display)}`, RIGCTLD_RUNNER_PORT: port });
    await this.#compile('desk.c', join(this.#root, 'desk.exe'), '-municode');
    await this.must('winecfg', '-v', 'win10');
  }

  async switchOff() {
    await this.cutPower();
    this.#rigctldRunner.close();
    if (this.#screen.kill()) await once(this.#screen, 'exit');
    fs.rmSync(this.#root, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Kills every process of this Wine, and of no other. */
  async cutPower() {
    for (const flag of ['-k', '-w'])
      await once(spawn('wineserver', [flag], { env: this.#env, stdio: 'ignore' }), 'exit');
  }

  /** As Windows spells a path on its drive. */
  spelt(path: string) {
    return path.replace(this.drive, 'C:').replaceAll('/', '\\');
  }

  /** Its output goes to a file, since Node for Windows cannot write to a Linux pipe. */
  start(program: string, ...args: string[]) {
    const file = join(this.#root, `output-${++this.#runs}.txt`);
    const output = fs.openSync(file, 'w');
    const words = [program.startsWith(this.drive) ? this.spelt(program) : program, ...args];
    const child = spawn('wine', words, {
      env: this.#env,
      cwd: this.#root,
      stdio: ['ignore', output, output],
    });
    fs.closeSync(output);
    const printed = () => fs.readFileSync(file, 'utf8').replaceAll('\r', '').trim();
    return { printed, ended: once(child, 'exit').then(([code]) => code as number | null) };
  }

  async must(program: string, ...args: string[]) {
    const { ended, printed } = this.start(program, ...args);
    expect([await ended, printed()]).toEqual([0, expect.any(String)]);
    return printed();
  }

  /** See windows/desk.c. */
  desk(...words: (string | number)[]) {
    return this.start(join(this.#root, 'desk.exe'), ...words.map(String));
  }

  /** Presses a button of the next message box, and returns what that said. */
  async answer(button: keyof typeof BUTTONS) {
    const { ended, printed } = this.desk('answer', BUTTONS[button]);
    await ended;
    return printed();
  }

  /** Of the programs that come in the package. */
  async running() {
    const { ended, printed } = this.desk('list');
    await ended;
    const rows = printed().matchAll(/^(\d+) (\d+) ((?:node|stuntbox|rigctld)\.exe)$/gim);
    return [...rows].map(([, id, parent, name]) => ({ id: id!, parent: parent!, name: name! }));
  }

  allEnded() {
    return expect.poll(() => this.running(), { ...PATIENCE, interval: 300 }).toEqual([]);
  }

  async hub() {
    const note = join(this.data, 'hub.url');
    const url = await vi.waitFor(async () => {
      const address = fs.readFileSync(note, 'utf8').trim();
      await fetch(`${address}api/lamps`);
      return address;
    }, PATIENCE);
    const api = async (method: string, path: string, body?: object) => {
      const response = await fetch(`${url}api/${path}`, { method, body: JSON.stringify(body) });
      const answer = await response.json();
      if (!response.ok) throw new Error(answer.error);
      return answer;
    };
    /** A hub that is killed leaves its address behind. */
    const endedCleanly = () => !fs.existsSync(note);
    return { url, api, endedCleanly };
  }

  async startFromMenu(...args: string[]) {
    await this.must('start', this.spelt(this.shortcut), ...args);
    return this.hub();
  }

  /** Makes a pseudo-terminal the port COM9. */
  plugIn(path: string) {
    const link = join(this.#root, 'windows/dosdevices/com9');
    fs.rmSync(link, { force: true });
    fs.symlinkSync(path, link);
    return { path: 'COM9', serialNumber: '' };
  }

  /** For a package that was built without Hamlib. See windows/rigctld.c. */
  async addRigctldIfMissing() {
    const program = join(this.home, 'bin/rigctld.exe');
    if (fs.existsSync(program)) return;
    await this.#compile('rigctld.c', program, '-lws2_32');
    const port = join(this.#root, 'windows/dosdevices/com9');
    this.#rigctldRunner.on('connection', (socket) => {
      socket.on('error', () => {});
      createInterface(socket).once('line', (line) => {
        const args = line.replace('=COM9', `=${port}`).split('\t');
        const real = spawn('rigctld', args, {
          env: this.#env,
          stdio: ['ignore', 'pipe', 'ignore'],
        });
        real.stdout.pipe(socket);
        socket.on('close', () => real.kill('SIGKILL'));
      });
    });
  }

  #compile(source: string, program: string, flag: string) {
    const file = join(import.meta.dirname, 'windows', source);
    return promisify(execFile)('x86_64-w64-mingw32-gcc', [file, '-o', program, flag]);
  }
}
