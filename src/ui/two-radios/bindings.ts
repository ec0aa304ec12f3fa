import { MESSAGES_PER_BANK } from '../../core/entry/messages.ts';
import { otherRadio } from '../../core/radio/two-radios.ts';
import { entryAt, focusEntry } from '../entry/entry-store.ts';
import { keyboardRadio } from '../hub/per-radio.ts';
import { changeSettings } from '../hub/request.ts';
import { useHub } from '../hub/state.ts';
import type { Binding } from '../keys/binding.ts';
import { changeFocus, giveKeyboard } from './focus.ts';

const other = (): number => otherRadio(keyboardRadio());

function goTo(radio: number, andTransmitter: boolean): void {
  giveKeyboard(radio, { andTransmitter });
  focusEntry();
}

export function toggleAlternating(): void {
  const alternating = !useHub.getState().focus.alternating;
  changeFocus({ keyboard: keyboardRadio(), alternating });
}

const BINDINGS: readonly Binding[] = [
  ...['Left', 'Right'].map((side, radio) => ({
    id: `radio-${radio + 1}`,
    keys: [`Ctrl+Arrow${side}`],
    inEntry: true,
    does: `Keyboard and transmitter to radio ${radio + 1}`,
    run: () => goTo(radio, true),
  })),
  {
    id: 'swap-radios',
    keys: ['Pause'],
    does: 'Keyboard and transmitter to the other radio',
    run: () => goTo(other(), true),
  },
  {
    id: 'swap-keyboard',
    keys: ['\\'],
    inEntry: true,
    does: 'Only the keyboard to the other radio',
    run: () => goTo(other(), false),
  },
  {
    id: 'swap-transmitter',
    keys: ['Alt+X'],
    does: 'Only the transmitter to the other radio',
    run: () => changeFocus({ transmit: otherRadio(useHub.getState().focus.transmit) }),
  },
  {
    id: 'stereo',
    keys: ['`'],
    inEntry: true,
    does: 'Listen to both radios, or to one',
    run: () =>
      changeSettings({ twoRadios: { stereo: !useHub.getState().settings.twoRadios.stereo } }),
  },
  {
    id: 'alternate-cq',
    keys: ['Ctrl+B'],
    does: 'Alternating CQ on or off',
    run: toggleAlternating,
  },
  {
    id: 'other-enter',
    keys: ['Ctrl+Enter'],
    inEntry: true,
    does: 'Enter on the other radio',
    run: () => entryAt(other()).act({ kind: 'enter' }),
  },
  ...Array.from({ length: MESSAGES_PER_BANK }, (_, index) => ({
    id: `other-message-${index + 1}`,
    // A browser's tab keeps Ctrl+F4 for itself.
    keys: [`Ctrl+F${index + 1}`, `Shift+F${index + 1}`],
    does: `Send message ${index + 1} on the other radio`,
    run: () => entryAt(other()).act({ kind: 'message', text: `{F${index + 1}}` }),
  })),
];

export const TWO_RADIO_BINDINGS = BINDINGS.map((binding) => ({ ...binding, needsTwoRadios: true }));
