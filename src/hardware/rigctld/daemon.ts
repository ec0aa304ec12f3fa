import { type ChildProcess, spawn } from 'node:child_process';
import { connect } from 'node:net';
import { messageOf } from '../../core/input-error.ts';
import { DUMMY_MODEL, type HamlibSettings } from '../../core/settings/rig.ts';
import { currentPath, listPorts, accessProblem } from '../../links/serial-ports.ts';

export const LOOPBACK = '127.0.0.1';
export const DAEMON_HINT = 'Is the radio on, and are its model, port, baud rate and lines right?';
const START_EVERY_MS = 2000;
/** A radio that was unplugged may be back under another path, which only a new start finds. */
const RESTART_AFTER_SILENCE_MS = 15_000;
const END_WITHIN_MS = 1500;

/** Hamlib refuses to set RTS while it handshakes by it, as it does by default for many radios. */
const LINE_STATES: Readonly<Record<HamlibSettings['lines'], string>> = {
  low: 'serial_handshake=None,rts_state=OFF,dtr_state=OFF',
  rts: 'serial_handshake=None,rts_state=ON,dtr_state=OFF',
  both: 'serial_handshake=None,rts_state=ON,dtr_state=ON',
  pttRts: 'serial_handshake=None,dtr_state=OFF',
  pttDtr: 'serial_handshake=None,rts_state=OFF',
  none: 'serial_handshake=None',
};

export function daemonArguments(settings: HamlibSettings, path: string): string[] {
  const { model, baud, civAddress, lines, tcpPort } = settings;
  const isSerial = path !== '' && !isNetworkPath(path);
  const pttLine = { pttRts: 'RTS', pttDtr: 'DTR' }[lines as string];
  const ptt = model === DUMMY_MODEL ? 'RIG' : isSerial && pttLine;
  return [
    `--model=${model}`,
    `--listen-addr=${LOOPBACK}`,
    `--port=${tcpPort}`,
    path && `--rig-file=${path}`,
    isSerial && baud > 0 && `--serial-speed=${baud}`,
    isSerial && `--set-conf=${LINE_STATES[lines]}`,
    civAddress && `--civaddr=${Number.parseInt(civAddress, 16)}`,
    ptt && `--ptt-type=${ptt}`,
  ].flatMap((argument) => argument || []);
}

export function programProblem(error: unknown, program: string): string {
  return error instanceof Error && 'code' in error && error.code === 'ENOENT'
    ? `${program} was not found. Install Hamlib (on Debian, libhamlib-utils), or give the program's full path.`
    : `${program} could not be run (${messageOf(error).split('\n')[0]}).`;
}

function isNetworkPath(path: string): boolean {
  return /^[\w.-]+:\d+$/.test(path);
}

function isListening(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, LOOPBACK, () => {
      socket.destroy();
      resolve(true);
    }).on('error', () => resolve(false));
  });
}

/** A rigctld of our own. One that is on the port already, perhaps left by a crash, is used as it is. */
export class RigctldDaemon {
  readonly #settings: HamlibSettings;
  readonly #kill = (): void => void this.#child?.kill();
  #child: ChildProcess | undefined;
  #problem: string | undefined;
  #startedMs = -Infinity;
  #closed = false;

  constructor(settings: HamlibSettings) {
    this.#settings = settings;
    process.on('exit', this.#kill);
  }

  /** Why it is not running, where we know more than a refused connection tells. */
  get problem(): string | undefined {
    return this.#problem;
  }

  get isOurs(): boolean {
    return this.#child !== undefined;
  }

  /** For as long as the radio does not answer, with how long that has been. */
  async revive(silentForMs: number): Promise<void> {
    const ageMs = performance.now() - this.#startedMs;
    if (Math.min(silentForMs, ageMs) > RESTART_AFTER_SILENCE_MS) await this.#end();
    if (this.#child || ageMs < START_EVERY_MS) return;
    this.#startedMs = performance.now();
    const { model, port, tcpPort } = this.#settings;
    if (await isListening(tcpPort)) return void (this.#problem = undefined);
    const hasPort = model !== DUMMY_MODEL;
    const isSerial = hasPort && !isNetworkPath(port.path);
    const problem = isSerial ? await accessProblem(port) : undefined;
    if (problem) return void (this.#problem = problem);
    const path = isSerial ? await currentPath(port, await listPorts()) : port.path;
    if (!this.#closed) this.#start(hasPort ? path : '');
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#end();
    process.off('exit', this.#kill);
  }

  #start(path: string): void {
    const { program } = this.#settings;
    const child = (this.#child = spawn(program, daemonArguments(this.#settings, path), {
      stdio: 'ignore',
      // In a group of its own, so that Ctrl+C does not end it before we have unkeyed through it.
      detached: process.platform !== 'win32',
      windowsHide: true,
    }));
    const ended = (problem: string | undefined): void => {
      if (this.#child !== child) return;
      this.#child = undefined;
      this.#problem = problem;
    };
    const why = `rigctld stopped. ${DAEMON_HINT}`;
    child.on('error', (error) => ended(programProblem(error, program)));
    child.on('exit', () => ended(child.killed ? undefined : why));
  }

  /** The radio has answered. */
  clearProblem(): void {
    this.#problem = undefined;
  }

  async #end(): Promise<void> {
    const child = this.#child;
    if (!child) return;
    const deadline = setTimeout(() => child.kill('SIGKILL'), END_WITHIN_MS);
    await new Promise((resolve) => child.once('exit', resolve).once('error', resolve).kill());
    clearTimeout(deadline);
  }
}
