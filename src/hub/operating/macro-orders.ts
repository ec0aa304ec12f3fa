import type { OutsideCommand } from '../../core/entry/key-run.ts';
import { messageFacts } from '../../core/entry/message-facts.ts';
import type { Surroundings } from '../../core/entry/message-parts.ts';
import { messageOf } from '../../core/input-error.ts';
import { lastQsoOfEntry } from '../../core/log/own-qso.ts';
import type { Qso } from '../../core/log/qso.ts';
import { turnBetween } from '../../core/radio/going.ts';
import { hasTwoRadios, otherRadio } from '../../core/radio/two-radios.ts';
import { Refusal, type ReportProblem } from '../base/refusal.ts';
import type { Logbook } from '../logbook/logbook.ts';
import { editQso } from '../logbook/qso-writes.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';
import type { Position } from './position.ts';

interface Parts extends Partial<Pick<Surroundings, 'nameOf'>> {
  readonly positions: readonly Position[];
  readonly settings: FollowedSettings;
  readonly logbook: Logbook;
  readonly report: ReportProblem;
}

/** Carries out the macros that stay within the station. One that fails is told, and its message still goes out. */
export function obeyMacros(parts: Parts): void {
  const { positions, settings, report, nameOf = () => undefined } = parts;
  const attempt = async (deed: () => unknown): Promise<void> => {
    try {
      await deed();
    } catch (error) {
      report(messageOf(error));
    }
  };
  for (const position of positions) {
    const { entry, radio } = position;
    const other = (): Position | undefined =>
      hasTwoRadios(settings.current) ? positions[otherRadio(radio.index)] : undefined;
    entry.surroundings = { otherHz: () => other()?.radio.sendHz, nameOf, colleagues: () => [] };
    const deeds = deedsAt(position, settings);
    const note = noteTaker(position, parts.logbook, attempt);
    entry.on('command', (command) => void attempt(() => deeds[command]?.()));
    entry.on('order', (order) => {
      if (order.to === 'lastCall') correctLastCall(position, parts.logbook, order.call);
      if (order.to === 'note') note(order.text);
      if (order.to === 'otherRadio') void attempt(() => other()?.keys.sendForOtherRadio(order.key));
    });
  }
}

function deedsAt(
  position: Position,
  settings: FollowedSettings,
): Partial<Record<OutsideCommand, () => unknown>> {
  const { radio, entry, qtc } = position;
  const step = (way: 1 | -1): void => {
    const from = radio.current;
    radio.change({ hz: from.hz + way * Math.round(1000 * settings.current.entry.stepKhz) });
    if (!radio.isControlled) entry.change({ turn: turnBetween(from, radio.current) });
  };
  const openQtc = (direction: 'sent' | 'received'): unknown =>
    qtc.act({ kind: 'open', direction, call: messageFacts(entry.now()).hisCall });
  return {
    FREQUP: () => step(1),
    FREQDN: () => step(-1),
    ENABLEAFC: () => radio.change({ modem: { afc: true } }),
    DISABLEAFC: () => radio.change({ modem: { afc: false } }),
    ENABLENET: () => radio.change({ modem: { net: true } }),
    // As the NET button does: we go on sending where we do now.
    DISABLENET: () =>
      radio.change({ modem: { net: false, lockedMarkHz: position.transmitTones().markHz } }),
    STOPTX: () => position.escape(),
    DIGQTCR: () => openQtc('received'),
    DIGQTCS: () => openQtc('sent'),
  };
}

/** If it cannot be written, the TU that says so does not go out. */
function correctLastCall({ entry }: Position, logbook: Logbook, call: string): void {
  const { log, settings, entry: state } = entry.now();
  const last = lastQsoOfEntry(log, settings, state);
  if (!last || last.call !== state.justWorked) throw new Refusal('Not sent: that QSO has changed.');
  editQso(logbook, last.id, { call });
  entry.change({ justWorked: call });
}

/** A note for the QSO in the entry waits until that is logged. */
function noteTaker(
  { entry }: Position,
  logbook: Logbook,
  attempt: (deed: () => unknown) => Promise<void>,
): (text: string) => void {
  let waiting: { id: string; texts: string[] } | undefined;
  const add = (qso: Qso | undefined, texts: readonly string[]): void => {
    const note = [...new Set([qso?.note ?? [], texts].flat())].join('; ');
    if (qso) void attempt(() => editQso(logbook, qso.id, { note }));
  };
  // The entry changes as soon as its QSO is on disk.
  entry.on('change', () => {
    if (!waiting || waiting.id === entry.draft.id) return;
    const { id, texts } = waiting;
    waiting = undefined;
    if (logbook.isOpen) add(logbook.log.find(id), texts);
  });
  return (text) => {
    const { draft, log, settings, entry: state } = entry.now();
    if (draft.call === '') add(lastQsoOfEntry(log, settings, state), [text]);
    else waiting = { id: draft.id, texts: [...(waiting?.texts ?? []), text] };
  };
}
