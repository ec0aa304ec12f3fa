import { TranscriptWriter } from '../../core/copy/transcript-writer.ts';
import { decoderFor, type DecoderSettings } from '../../decoders/modem.ts';

export interface DecodeOrder {
  readonly samples: Float32Array;
  readonly settings: DecoderSettings;
}

self.onmessage = ({ data: { samples, settings } }: MessageEvent<DecodeOrder>) => {
  const decoder = decoderFor(settings);
  const writer = new TranscriptWriter();
  if (decoder) writer.copied([...decoder.process(samples), ...decoder.flush()]);
  self.postMessage(writer.transcript.slice(0));
};
