import { isPsk } from '../../core/log/mode.ts';
import { CwModulator } from '../../decoders/cw/modulator.ts';
import { modulatorFor } from '../../decoders/modem.ts';
import { RttyModulator } from '../../decoders/rtty/modulator.ts';
import { speaker } from '../../decoders/voice/speaker.ts';
import type { Position } from '../radio/position.ts';
import type { Recordings } from '../voice/recordings.ts';
import { AudioKeyer } from './audio-keyer.ts';

const ON_THE_AIR = { textAheadSeconds: Infinity, idleAheadSeconds: 0.3 };

/** The keyers that need no hardware but a sound card. */
export function offerSoundCardKeyers(position: Position, recordings: Recordings): void {
  const { audio, radio, senders } = position;
  const cwTone = () => ({
    pitchHz: radio.current.cw.pitchHz,
    wpm: (): number => radio.current.cw.wpm,
  });

  const afsk = new AudioKeyer({
    ...ON_THE_AIR,
    output: () => audio.output,
    modulator: () => {
      const [{ mode }, tones] = [radio.current, position.transmitTones()];
      return (
        (isPsk(mode) && modulatorFor(mode, { ...tones, ...cwTone() })) || new RttyModulator(tones)
      );
    },
  });
  senders.offer('rtty', 'afsk', () => afsk);

  const sidetone = new AudioKeyer({
    textAheadSeconds: 0.15,
    idleAheadSeconds: 0.08,
    output: () => audio.speakers,
    modulator: () => new CwModulator(cwTone()),
  });
  senders.offer('cw', 'sidetone', () => sidetone);

  const voice = new AudioKeyer({
    ...ON_THE_AIR,
    output: () => audio.output,
    modulator: () => speaker((name) => recordings.get(name)),
    pieces: (text) => text.split(/(?<= )/),
  });
  senders.offer('phone', 'voice', () => voice);
}
