import { EventEmitter } from 'node:events';
import { expect, test } from 'vitest';
import type { WebSocket } from 'ws';
import { encodeFrame, FRAME } from '../../../src/api/audio-frame.ts';
import { SoundCard } from '../../../src/hub/radio/audio/sound-card.ts';

function pageOn(audio: SoundCard) {
  const socket = Object.assign(new EventEmitter(), {
    bufferedAmount: 0,
    frames: 0,
    send: (data: unknown) => (socket.frames += Number(data instanceof ArrayBuffer)),
    capture: (counter: number) => {
      const frame = encodeFrame({ kind: FRAME.captured, counter, samples: new Float32Array(100) });
      socket.emit('message', Buffer.from(frame), true);
    },
  });
  audio.attach(socket as unknown as WebSocket);
  return socket;
}

test('the decoder starts afresh after lost audio, and a page that lags is sent none that is stale', () => {
  const audio = new SoundCard(() => true);
  audio.on('samples', (samples) => audio.monitor(samples, { includingHolder: false }));
  const [holder, watcher] = [pageOn(audio), pageOn(audio)];
  holder.capture(0);
  const heard: string[] = [];
  audio.on('gap', () => heard.push('gap')).on('samples', () => heard.push('samples'));
  holder.capture(100);
  watcher.bufferedAmount = 100_000;
  holder.capture(8000);
  holder.capture(8100);
  expect(heard).toEqual(['samples', 'gap', 'samples', 'samples']);
  expect(watcher.frames).toBe(2);
});
