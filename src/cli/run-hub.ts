import { connect } from 'node:net';
import { type Command, InvalidArgumentError } from 'commander';
import { readAddress } from '../core/address.ts';
import { messageOf } from '../core/input-error.ts';
import type { ServedHub, ServeOptions } from '../hub/serve.ts';
import { dataOption } from './data-option.ts';
import { NO_WINDOW, openWindow } from './open-window.ts';
import { OwnWindow } from './own-window.ts';
import { flagDigestsOf, showRunningHub } from './second-start.ts';
import { keepHeapsSmall } from './small-heaps.ts';

/** Fixed, because a browser grants the microphone to an address and would ask again for each. */
const USUAL_PORT = 7373;
const MOST_ATTEMPTS = 3;
/** Windows sends SIGHUP when the console is closed, and SIGBREAK for Ctrl+Break. */
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;

export interface HubFlags {
  readonly data: string;
  readonly port?: number;
  readonly open: boolean;
  readonly desktop?: boolean;
  readonly wsjtx?: string;
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

export function addressFlag(text: string): string {
  if (readAddress(text)) return text;
  throw new InvalidArgumentError('It should be a host and a port, such as 127.0.0.1:2237.');
}

export function withHubFlags(command: Command): Command {
  return command
    .addOption(dataOption())
    .option(
      '--port <n>',
      `the port to listen on; 0 is any (default: ${USUAL_PORT} if it is free)`,
      portNumber,
    )
    .option('--wsjtx <address:port>', 'listen for WSJT-X there, or `off`', (text) =>
      text === 'off' ? text : addressFlag(text),
    )
    .option('--desktop', 'open a window of its own, and end when it is closed')
    .option('--no-open', 'do not open the window');
}

export function optionsOf(flags: HubFlags, extra: Partial<ServeOptions>): ServeOptions {
  const ports = flags.port === undefined ? [USUAL_PORT, 0] : [flags.port];
  const listening =
    flags.wsjtx === 'off' ? { enabled: false } : { enabled: true, address: flags.wsjtx };
  const overrides = [...(extra.overrides ?? []), flags.wsjtx ? { wsjtx: listening } : {}];
  return { dataDir: flags.data, ports, ...extra, overrides };
}

/** Undefined if a hub was running on the folder, and has been shown instead. */
async function serveOrShow(
  options: ServeOptions,
  mayShow: boolean,
): Promise<ServedHub | undefined> {
  const { AlreadyRunning, serveHub } = await import('../hub/serve.ts');
  for (let attempt = 1; ; attempt++) {
    try {
      return await serveHub(options);
    } catch (error) {
      if (!(error instanceof AlreadyRunning && mayShow && attempt <= MOST_ATTEMPTS)) throw error;
      if (await showRunningHub(error, options)) return undefined;
    }
  }
}

/** No program can be started while Windows logs off, so its launcher holds a pipe open and hangs up. */
function followLauncher(end: () => void): void {
  const pipe = process.env.STUNTBOX_LAUNCHER;
  delete process.env.STUNTBOX_LAUNCHER;
  if (pipe)
    connect(pipe)
      .on('error', () => {})
      .on('close', end)
      .resume()
      .unref();
}

export async function runHub(flags: HubFlags, extra: Partial<ServeOptions>): Promise<void> {
  keepHeapsSmall();
  const options = optionsOf(flags, extra);
  let window: OwnWindow | undefined;
  let closing: Promise<void> | undefined;
  // Under npm one Ctrl+C arrives twice, and the second must not cut the unkeying short.
  const end = (): void => {
    closing ??= hub?.close(window?.close()).finally(() => process.exit());
  };
  const showWindow = (): boolean => {
    window?.show();
    return window !== undefined;
  };
  const program = { flagDigests: flagDigestsOf(options), showWindow, quit: end };
  const hub = await serveOrShow({ ...options, program }, flags.open);
  if (!hub) return;

  // The log is on disk and the contest goes on, so a fault unkeys the radio and does not end the hub.
  process.on('uncaughtException', (error) => {
    hub.stopSending(`Sending was stopped by a fault in Stuntbox: ${messageOf(error)}`);
    console.error(error);
  });
  for (const signal of ENDING_SIGNALS) process.on(signal, end);
  followLauncher(end);
  console.log(`Stuntbox is ready at ${hub.url}`);
  if (hub.keyedUrl) console.log(`With the key, other computers reach it at ${hub.keyedUrl}`);
  if (flags.desktop) {
    hub.windows.on('lastGone', () => hub.stopSending()).on('allClosed', end);
    // A hub that nobody can see could not be ended either.
    const giveUp = (): void => {
      console.error(`stuntbox: ${NO_WINDOW}`);
      if (!flags.open) return;
      process.exitCode = 1;
      end();
    };
    window = new OwnWindow({ url: hub.url, dataDir: flags.data, windows: hub.windows, giveUp });
  }
  if (flags.open && !showWindow() && !(await openWindow(hub.url)))
    console.error(`${NO_WINDOW} Then open ${hub.url}`);
}
