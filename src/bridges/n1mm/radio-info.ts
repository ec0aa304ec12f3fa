import { modeName, tensOfHz } from './tuning.ts';
import { PROGRAM, xmlDocument } from './xml.ts';

export interface RadioState {
  readonly computer: string;
  /** From 1. */
  readonly number: number;
  /** The radio that has the transmit focus, if it may be another. */
  readonly activeNumber?: number;
  readonly hz: number;
  /** The transmit dial, while working split. */
  readonly splitHz: number | null;
  readonly mode: string;
  readonly call: string;
  readonly operator: string;
  readonly running: boolean;
  readonly transmitting: boolean;
}

const NONE = -1;

export function radioInfo(radio: RadioState): string {
  return xmlDocument('RadioInfo', {
    app: PROGRAM,
    StationName: radio.computer,
    RadioNr: radio.number,
    Freq: tensOfHz(radio.hz),
    TXFreq: tensOfHz(radio.splitHz ?? radio.hz),
    Mode: modeName(radio),
    mycall: radio.call,
    OpCall: radio.operator || radio.call,
    IsRunning: radio.running ? 'True' : 'False',
    FocusEntry: 0,
    EntryWindowHwnd: 0,
    Antenna: NONE,
    Rotors: '',
    FocusRadioNr: radio.activeNumber ?? radio.number,
    IsStereo: 'False',
    IsSplit: radio.splitHz ? 'True' : 'False',
    ActiveRadioNr: radio.activeNumber ?? radio.number,
    IsTransmitting: radio.transmitting ? 'True' : 'False',
    FunctionKeyCaption: '',
    RadioName: '',
    AuxAntSelected: NONE,
    AuxAntSelectedName: '',
    // A band decoder may ignore a radio that is not connected, though its frequency is right.
    IsConnected: 'True',
  });
}
