import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { PtyDevice } from './stand-ins/pty-device.ts';

const BINDING = new URL('../../dist/links/serial-binding.js', import.meta.url).href;
const QUESTIONS = 'abcdefghijklmnopqrst';

/** It answers a little later, when the asker has gone to sleep. */
class Echo extends PtyDevice {
  protected take(byte: number): void {
    this.after(10, () => this.say(byte));
  }

  protected powerOff(): void {}
}

// A stall lasts until something else wakes the process. This one only waits for input that never comes.
const ASKER = `
  const { serialBinding } = await import(${JSON.stringify(BINDING)});
  process.stdin.resume();
  const port = await (await serialBinding()).open({ path: process.argv[1], baudRate: 9600 });
  const answers = Buffer.alloc(${QUESTIONS.length});
  for (const [place, question] of [...'${QUESTIONS}'].entries()) {
    await port.write(Buffer.from(question));
    await port.read(answers, place, 1);
  }
  await port.close();
  console.log(String(answers));
  process.stdin.destroy();
`;

test('a device is heard as it answers, though nothing else is going on', async () => {
  const device = await new Echo(1).plugIn();
  const asker = spawn(process.execPath, ['--input-type=module', '-e', ASKER, device.path]);
  onTestFinished(() => void asker.kill());
  let said = '';
  asker.stdout.on('data', (text) => (said += text));
  await once(asker, 'close');
  expect(said).toBe(`${QUESTIONS}\n`);
});
