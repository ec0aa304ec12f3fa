import { isIPv6 } from 'node:net';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Address, readAddress } from '../../core/address.ts';
import { InputError } from '../../core/input-error.ts';
import { SHORTEST_KEY } from '../../hub/server/access.ts';
import type { KeyedAddress } from '../../hub/server/server.ts';

const USUAL_PORT = 7375;

export interface ListenFlags {
  readonly listen?: Address;
  readonly listenKey?: string;
}

function listenAddress(text: string): Address {
  if (isIPv6(text)) return { host: text, port: USUAL_PORT };
  const isAnyPort = text.endsWith(':0');
  const address =
    readAddress(text) ?? readAddress(`${isAnyPort ? text.slice(0, -2) : text}:${USUAL_PORT}`);
  if (address) return isAnyPort ? { ...address, port: 0 } : address;
  throw new InvalidArgumentError('It should be an address, such as 192.168.1.5 or 0.0.0.0:7375.');
}

export function withListenFlags(command: Command): Command {
  return command
    .option(
      '--listen <address[:port]>',
      `also serve the page and the API to other computers there (port ${USUAL_PORT}); needs --listen-key`,
      listenAddress,
    )
    .addOption(
      new Option('--listen-key <secret>', 'what they must give').env('STUNTBOX_LISTEN_KEY'),
    );
}

/** Not the sharing key: that one opens only the log, and never travels. */
export function keyedAddress({ listen, listenKey: key }: ListenFlags): KeyedAddress | undefined {
  if (!listen) return undefined;
  if (key && key.length >= SHORTEST_KEY) return { ...listen, key };
  throw new InputError(
    `--listen lets other computers key the transmitter, so it needs a key of at least ${SHORTEST_KEY} characters in --listen-key or STUNTBOX_LISTEN_KEY.`,
  );
}
