import type { Command } from 'commander';
import { openMessageWindow } from '../bridges/mmtty/message-window.ts';
import { Relay } from '../bridges/mmtty/relay.ts';
import { runEngine } from '../bridges/mmtty/run-engine.ts';
import { readAddress } from '../core/address.ts';
import { InputError, messageOf } from '../core/input-error.ts';
import { describeAddress } from '../links/connection-problem.ts';

interface Flags {
  readonly listen: string;
  readonly title: string;
}

export function register(program: Command): void {
  program
    .command('mmtty-relay')
    .description('start MMTTY or 2Tone and offer it to Stuntbox on TCP (Windows or Wine)')
    .argument('<engine>', 'the path of MMTTY.EXE or 2Tone.exe')
    .argument('[flags...]', 'after --, flags for the engine in place of the usual ones')
    .option(
      '--listen <address:port>',
      'where to listen; whoever can reach it can key the transmitter',
      '127.0.0.1:7363',
    )
    .option('--title <text>', "the title of the relay's hidden window", 'Stuntbox relay')
    .action(mmttyRelay);
}

async function mmttyRelay(file: string, flags: string[], { listen, title }: Flags): Promise<void> {
  const address = readAddress(listen);
  if (!address) throw new InputError('--listen takes a host and a port, such as 127.0.0.1:7363.');
  if (process.platform !== 'win32') {
    throw new InputError(
      'MMTTY and 2Tone are Windows programs: run mmtty-relay beside them, with Node for Windows, on Windows or under Wine.',
    );
  }
  const window = await openMessageWindow(title);
  const relay = new Relay(window, console.error);
  const listening = await relay.listen(address).catch((error: unknown) => {
    relay.close();
    throw new InputError(
      `The relay cannot listen on ${listen} (${messageOf(error)}): choose another with --listen.`,
    );
  });
  console.log(`The relay listens on ${describeAddress(listening)}`);

  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const) {
    process.once(signal, () => stop.abort());
  }
  const windowHandle = window.handle;
  await runEngine({ file, flags, windowHandle, relay, stop: stop.signal, say: console.error });
}
