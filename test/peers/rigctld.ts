import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { HamlibLink } from '../../src/hardware/rigctld/hamlib-link.ts';
import { freePort } from '../support/free-port.ts';
import { eventually } from '../support/wsjtx.ts';

/** Another program on the same rigctld, standing for the operator's hands and eyes at the radio. */
export function frontPanel(port: number) {
  const link = new HamlibLink(
    { host: '127.0.0.1', port },
    { hint: '', greeting: '\\set_vfo_opt 0' },
  );
  onTestFinished(() => link.close());
  const ask = async (command: string) => (await link.ask(command).catch(() => {}))?.values[0];
  return { ask, dial: async () => `${await ask('f')} ${await ask('m')}` };
}

/** Hamlib's dummy radio, on 14025 kHz CW. */
export async function runRigctld(...options: string[]) {
  const port = await freePort();
  const args = ['-m', '1', '-P', 'RIG', '-T', '127.0.0.1', '-t', String(port), ...options];
  const daemon = spawn('rigctld', args, { stdio: 'ignore' });
  onTestFinished(async () => {
    if (daemon.kill('SIGKILL')) await once(daemon, 'exit');
  });
  const panel = frontPanel(port);
  await eventually(() => panel.ask('f')).toBeDefined();
  for (const command of ['F 14025000', 'M CW 0']) await panel.ask(command);
  return { ...panel, daemon, port, flag: ['--rig', `rigctld:127.0.0.1:${port}`] };
}
