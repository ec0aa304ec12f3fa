import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';

/** Speaks as rigctld does, for a radio that can be made to fail. It closes with the test. */
export async function fakeRigctld(start: { hz?: number; mode?: string; ptt?: number } = {}) {
  const radio = { hz: 14_025_000, mode: 'CW', ptt: 0, split: 0, txHz: 0, ritHz: 0, ...start };
  const commands: string[] = [];
  /** By command letter: an error code, or what to answer in place of the truth. */
  const faults = new Map<string, number | string>();
  /** What an older Hamlib passes over without a word. */
  const unknown = new Set<string>();
  const sockets = new Set<Socket>();
  let isReachable = true;
  let gate = Promise.resolve();

  const gets: Record<string, () => string> = {
    f: () => `Frequency: ${radio.hz}`,
    m: () => `Mode: ${radio.mode}\nPassband: 500`,
    s: () => `Split: ${radio.split}\nTX VFO: VFOB`,
    i: () => `TX Frequency: ${radio.txHz}`,
    j: () => `RIT: ${radio.ritHz}`,
    t: () => `PTT: ${radio.ptt}`,
    u: () => '1',
    v: () => 'VFO: VFOA',
  };
  const sets = { F: 'hz', T: 'ptt', S: 'split', I: 'txHz', J: 'ritHz' } as const;
  const answer = (command: string) => {
    const [name = '', value = ''] = command.split(' ');
    const fault = faults.get(name);
    if (unknown.has(name)) return '';
    if (typeof fault === 'number') return `${name}:\nRPRT ${fault}\n`;
    if (name === 'M') radio.mode = value;
    if (name in sets) radio[sets[name as keyof typeof sets]] = Number(value);
    return [`${name}:`, fault ?? gets[name]?.(), 'RPRT 0\n'].filter(Boolean).join('\n');
  };

  const server = createServer((socket) => {
    socket.on('error', () => {}).on('close', () => sockets.delete(socket));
    if (!isReachable) return void socket.destroy();
    sockets.add(socket);
    const lines = createInterface(socket).on('error', () => {});
    lines.on('line', (line) => {
      commands.push(line.slice(1));
      const text = answer(line.slice(1));
      void gate.then(() => socket.write(text));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cut = () => {
    isReachable = false;
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    cut();
    server.close();
  });
  const { port } = server.address() as AddressInfo;
  return {
    port,
    flag: ['--rig', `rigctld:127.0.0.1:${port}`],
    radio,
    commands,
    faults,
    unknown,
    cut,
    mend: () => (isReachable = true),
    /** All that was not a question. */
    orders: () => commands.filter((command) => /^[A-Zb]/.test(command)),
    reads: () => commands.filter((command) => command === 'f').length,
    /** Answers are worked out at once, and held back until the function that this returns is called. */
    stall: () => {
      let open!: () => void;
      gate = new Promise((resolve) => (open = resolve));
      return open;
    },
  };
}
