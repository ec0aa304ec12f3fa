import type { CopyEvent } from '../../core/copy/copy-event.ts';
import type { Lattice } from '../../core/copy/lattice.ts';
import { TranscriptWriter } from '../../core/copy/transcript-writer.ts';
import type { Copied, CopiedStretch } from '../../core/second-look/copied-air.ts';
import { readCwInHindsight } from '../../decoders/cw/hindsight/read.ts';
import { cwSettingsOf, decoderFor, type DecoderSettings, PSK_BAUDS } from '../../decoders/modem.ts';
import { readPskInHindsight } from '../../decoders/psk/hindsight/read.ts';
import { PileUpDecoder } from '../../decoders/rtty/pile-up/decoder.ts';
import type { AudioStretch } from './heard-air.ts';

/** Reads a whole stretch at once. */
type Reader = (samples: Float32Array, settings: DecoderSettings) => Copied;

/** By mode. Any other is read as it was live. */
const READERS: Readonly<Record<string, Reader>> = {
  PSK31: readPsk,
  PSK63: readPsk,
  PSK125: readPsk,
  CW: readCw,
};

/** The pile-up decoder compares its lines with what the main one has lately printed. */
const BLOCK_SAMPLES = 800;
const LINE_BREAK = { kind: 'character', text: '\n', confidence: 1 } as const;

/** Decodes a stretch from its first sample to its last, with the stations that were on at once. */
export function copyAgain(stretch: AudioStretch): CopiedStretch {
  const { samples, settings: asTuned, ...placing } = stretch;
  // However he likes his pane: junk is no evidence, and a caller is seldom on our very tones.
  const settings = { ...asTuned, squelch: true, afc: true };
  return { ...placing, ...(READERS[settings.mode] ?? readAsLive)(samples, settings) };
}

function readAsLive(samples: Float32Array, settings: DecoderSettings): Copied {
  const decoder = decoderFor(settings)!;
  const pileUps = PileUpDecoder.beside(decoder, { live: false });
  const [main, underneath]: [CopyEvent[], CopyEvent[]] = [[], []];
  for (let at = 0; at < samples.length; at += BLOCK_SAMPLES) {
    const block = samples.subarray(at, at + BLOCK_SAMPLES);
    const events = decoder.process(block);
    main.push(...events);
    underneath.push(...(pileUps?.process(events) ?? []));
  }
  const last = decoder.flush();
  main.push(...last);
  underneath.push(...(pileUps?.flush(last) ?? []));
  return { main: written(main), underneath: written(underneath) };
}

function readPsk(samples: Float32Array, settings: DecoderSettings): Copied {
  const { mode, markHz, spaceHz } = settings;
  const { main, underneath } = readPskInHindsight(samples, {
    carrierHz: (markHz + spaceHz) / 2,
    baud: PSK_BAUDS.get(mode)!,
  });
  return { main: written(main), underneath: written(underneath) };
}

function readCw(samples: Float32Array, settings: DecoderSettings): Copied {
  const [writer, lattices] = [new TranscriptWriter(), new Map<number, Lattice>()];
  for (const { characters, lattice } of readCwInHindsight(samples, cwSettingsOf(settings))) {
    if (lattice) lattices.set(writer.transcript.end, lattice);
    const line = [...characters.filter(({ text }) => text !== '\n'), LINE_BREAK];
    // The writer would take a long fade for the end of the line.
    writer.copied(line.map((character) => ({ ...character, atSeconds: 0 })));
  }
  return { main: writer.transcript.slice(0), underneath: written([]), lattices };
}

function written(events: readonly CopyEvent[]): Copied['main'] {
  return new TranscriptWriter().copied(events);
}
