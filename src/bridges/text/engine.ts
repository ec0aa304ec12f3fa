import type { Address } from '../../core/address.ts';
import type { EngineListener, TextEngine } from '../../core/copy/text-engine.ts';
import { describeAddress } from '../../links/connection-problem.ts';
import { TcpLink } from '../../links/tcp-link.ts';
import { charactersOf, TextCleaner } from '../../core/copy/text-cleaner.ts';
import { nowSeconds, Reporter } from './reporter.ts';

/** Any decoder that serves its text on a TCP port. */
export function openPlainText(address: Address, listener: EngineListener): TextEngine {
  const report = new Reporter(listener);
  report.lamp('connecting', `looking for ${describeAddress(address)}.`);
  const link = new TcpLink(address, {
    hint: 'Is the decoder running?',
    connected: () => {
      report.lamp('up', `connected to ${describeAddress(address)}.`);
      const cleaner = new TextCleaner();
      return (text) => report.copy(charactersOf(cleaner.clean(text), nowSeconds()));
    },
    down: (why) => report.lamp('failed', why),
  });
  return { close: () => link.close() };
}
