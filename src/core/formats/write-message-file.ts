import type { Banks, Message } from '../entry/messages.ts';
import type { Family } from '../transmit/family.ts';

export function writeMessageFile({ run, search }: Banks, family: Family): string {
  const lineOf = ({ label, text }: Message, index: number): string => {
    const oneLine = text.replace(/\r\n?|\n/g, '{ENTER}');
    const message =
      family === 'cw' ? oneLine.replace(/\{SK\}/gi, ']').replace(/\{AS\}/gi, '[') : oneLine;
    return `F${index + 1} ${label.replaceAll('&', '&&').replace(/[,\r\n]/g, ' ')},${message}`;
  };
  return ['# Run', ...run.map(lineOf), '# S&P', ...search.map(lineOf), ''].join('\r\n');
}
