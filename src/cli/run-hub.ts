import { type Command, InvalidArgumentError } from 'commander';
import { readAddress } from '../core/address.ts';
import { messageOf } from '../core/input-error.ts';
import type { ServeOptions } from '../hub/serve.ts';
import { dataOption } from './data-option.ts';
import { findElectron, openDesktop } from './open-desktop.ts';
import { openWindow } from './open-window.ts';
import { keepHeapsSmall } from './small-heaps.ts';

/** Fixed, because a browser grants the microphone to an address and would ask again for each. */
const USUAL_PORT = 7373;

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
    .option('--desktop', 'open the window in Electron, and end when it is closed')
    .option('--no-open', 'do not open the window');
}

export function optionsOf(flags: HubFlags, extra: Partial<ServeOptions>): ServeOptions {
  const ports = flags.port === undefined ? [USUAL_PORT, 0] : [flags.port];
  const listening =
    flags.wsjtx === 'off' ? { enabled: false } : { enabled: true, address: flags.wsjtx };
  const overrides = [...(extra.overrides ?? []), flags.wsjtx ? { wsjtx: listening } : {}];
  return { dataDir: flags.data, ports, ...extra, overrides };
}

export async function runHub(flags: HubFlags, extra: Partial<ServeOptions>): Promise<void> {
  keepHeapsSmall();
  const electron = flags.desktop && flags.open && findElectron();
  const { serveHub } = await import('../hub/serve.ts');
  const hub = await serveHub(optionsOf(flags, extra));
  // The log is on disk and the contest goes on, so a fault unkeys the radio and does not end the hub.
  process.on('uncaughtException', (error) => {
    hub.stopSending(`Sending was stopped by a fault in Stuntbox: ${messageOf(error)}`);
    console.error(error);
  });
  // Under npm one Ctrl+C arrives twice, and the second must not cut the unkeying short.
  let closing: Promise<void> | undefined;
  const end = (): void => {
    closing ??= hub.close().finally(() => process.exit());
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, end);
  console.log(`Stuntbox is ready at ${hub.url}`);
  if (hub.keyedUrl) console.log(`With the key, other computers reach it at ${hub.keyedUrl}`);
  if (electron) openDesktop(electron, { hubUrl: hub.url, dataDir: flags.data }, end);
  else if (flags.open) openWindow(hub.url);
}
