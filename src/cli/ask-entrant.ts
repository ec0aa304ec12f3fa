import { createInterface } from 'node:readline/promises';
import { HEADER_TAGS } from '../core/formats/cabrillo/header.ts';
import type { Ask } from './ask-hub.ts';

/** On a terminal, asks for what the sponsor needs and the log does not show. Enter leaves it open. */
export async function askForMissing(ask: Ask): Promise<void> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return;
  const { missing, ...station } = await ask('GET station');
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const header = { ...station.header };
  for (const { tag, label, choices } of HEADER_TAGS.filter(({ tag }) => missing.includes(tag))) {
    const question = `${label}${choices ? ` (${choices.join(', ')})` : ''}? `;
    let answer: string | undefined;
    while (answer === undefined) {
      const typed = (await terminal.question(question)).trim().toUpperCase();
      answer = typed && choices ? choices.find((choice) => choice.startsWith(typed)) : typed;
    }
    if (!answer) continue;
    header[tag] = answer;
    await ask('PUT station', { body: { ...station, header } });
  }
  terminal.close();
}
