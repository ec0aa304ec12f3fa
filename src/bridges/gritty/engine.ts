import type { Address } from '../../core/address.ts';
import type { EngineListener, TextEngine } from '../../core/copy/text-engine.ts';
import { describeAddress } from '../../links/connection-problem.ts';
import { TcpLink } from '../../links/tcp-link.ts';
import { nowSeconds, Reporter } from '../text/reporter.ts';
import { GrittyReader, SUBSCRIBE } from './codec.ts';

/** GRITTY only receives, and is tuned in its own window. */
export function openGritty(address: Address, listener: EngineListener): TextEngine {
  const report = new Reporter(listener);
  const place = describeAddress(address);
  report.lamp('connecting', `looking for ${place}.`);
  const link: TcpLink = new TcpLink(address, {
    hint: 'Is GRITTY running?',
    connected: () => {
      report.lamp(
        'connecting',
        `${place} has not greeted us as GRITTY does. Is it the right port?`,
      );
      link.write(SUBSCRIBE);
      const reader = new GrittyReader();
      let connected = `connected to ${place}.`;
      return (chunk) => {
        for (const news of reader.read(chunk, nowSeconds())) {
          if (news.kind === 'greeting' && news.version) {
            connected = `version ${news.version} on ${place}.`;
          }
          if (news.kind === 'error') report.lamp('failed', `it reports "${news.text}".`);
          else report.lamp('up', connected);
          if (news.kind === 'copy') report.copy(news.events);
        }
      };
    },
    down: (why) => report.lamp('failed', why),
  });
  return { close: () => link.close() };
}
