// Drives the real cwdaemon, and prints what became of each message. Run in a network of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { CW, PROSIGNS } from '../../src/core/codes/morse.ts';
import { CwDaemon } from '../../src/hardware/cwdaemon/client.ts';
import { HOSTILE, LONG_MESSAGE, sendBy } from './stand-ins/overs.ts';

let log: string[] = [];

function startDaemon() {
  const flags = ['-n', '-d', 'null', '-x', 'n', '-p', '6789', '-y', 'i'];
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  const daemon = spawn('stdbuf', ['-oL', 'cwdaemon', ...flags], { env });
  createInterface(daemon.stdout).on('line', (line) => log.push(line));
  process.on('exit', () => daemon.kill('SIGKILL'));
  return daemon;
}

async function until(isSo: () => boolean) {
  while (!isSo()) await delay(10);
}

const logged = (pattern: RegExp) => log.flatMap((line) => pattern.exec(line)?.[1] ?? []);
const keyed = () => logged(/Morse character "(.)" to be queued/).join('');
const isKeyDown = () => logged(/keying event "(.)"/).at(-1) === '1';

/** Its log comes by a pipe, and may be behind its replies. */
async function takeLog() {
  const unmistakable = /requested morse speed.*"17"/;
  const marker = sendBy(keyer, '');
  keyer.configure({ ...settings, wpm: 17 });
  keyer.configure(settings);
  await marker.ended;
  await until(() => log.some((line) => unmistakable.test(line)));
  const taken = { keyed: keyed(), isKeyDown: isKeyDown(), ptt: logged(/PTT \(auto\) (on)/).length };
  const speeds = logged(/morse speed \[wpm\]: "(\d+)"/).slice(0, -1);
  log = [];
  return { ...taken, speeds };
}

let state = '';
let settings = { wpm: 56, pttLeadMs: undefined as number | undefined };
const keyer = new CwDaemon(
  { host: '127.0.0.1', port: 6789 },
  settings,
  (lamp) => (state = lamp.state),
);
const results: Record<string, unknown> = {};

await until(() => state === 'failed');
results.absent = keyer.problem;
let daemon = startDaemon();
await until(() => state === 'up');

const text = `tu ${CW.faster}5NN${CW.slower} 1-2+ ${HOSTILE}${PROSIGNS.SK}`;
const message = sendBy(keyer, text);
results.message = {
  ended: await message.ended,
  whole: message.out() === text,
  ...(await takeLog()),
};

const cut = sendBy(keyer, LONG_MESSAGE);
await until(() => cut.out() !== '');
await cut.keying.abort();
results.aborted = await takeLog();

keyer.configure((settings = { ...settings, pttLeadMs: 20 }));
const tune = sendBy(keyer, CW.carrier, { hold: true });
await until(isKeyDown);
await tune.keying.abort();
results.tuned = await takeLog();
results.withPtt = { ended: await sendBy(keyer, 'E').ended, ...(await takeLog()) };

const lost = sendBy(keyer, LONG_MESSAGE);
await until(() => lost.out() !== '');
daemon.kill('SIGKILL');
await once(daemon, 'exit');
results.lost = await lost.ended;
daemon = startDaemon();
await until(() => state === 'up');
results.back = await sendBy(keyer, 'TU').ended;

await keyer.close();
console.log(JSON.stringify(results));
process.exit();
