import { createRequire } from 'node:module';
import type { SerialPort } from 'serialport';

export type SerialBinding = (typeof SerialPort)['binding'];

type Callback = (...results: unknown[]) => void;
type Transfer = (...argsThenCallback: unknown[]) => void;

/** Unix has the poller. Windows has the other two. */
interface NativePart {
  Poller?: new (fd: number, callback: Callback) => object;
  read?: Transfer;
  write?: Transfer;
}

/**
 * serialport's native part calls back without telling Node, so a promise that is settled there waits
 * until something else runs. Before 26.4, Node happened to look after each turn. This gives it a reason to.
 */
function wakingNode(callback: Callback): Callback {
  return (...results) => {
    setImmediate(() => {});
    callback(...results);
  };
}

function mend(native: NativePart): void {
  const { Poller } = native;
  if (Poller) {
    native.Poller = class extends Poller {
      constructor(fd: number, callback: Callback) {
        super(fd, wakingNode(callback));
      }
    };
  }
  for (const name of ['read', 'write'] as const) {
    const transfer = native[name];
    if (transfer)
      native[name] = (...args) => transfer(...args.with(-1, wakingNode(args.at(-1) as Callback)));
  }
}

async function load(): Promise<SerialBinding> {
  const require = createRequire(createRequire(import.meta.url).resolve('serialport'));
  const native = require('@serialport/bindings-cpp/dist/serialport-bindings.js') as {
    binding: NativePart;
  };
  // First, because the rest of serialport takes these functions as it loads.
  mend(native.binding);
  // oxlint-disable-next-line no-restricted-imports
  return (await import('serialport')).SerialPort.binding;
}

let loading: Promise<SerialBinding> | undefined;

/** The only way to serialport. It is loaded when a port is first wanted. */
export function serialBinding(): Promise<SerialBinding> {
  return (loading ??= load());
}
