import type { Keyer } from '../../../src/core/transmit/keyer.ts';

/** 600 characters in which no stretch repeats, so that a lost or doubled one shows. */
export const LONG_MESSAGE = Array.from({ length: 75 }, (_, n) => `K${100 + n}A ${n % 10} `).join(
  '',
);

/** All that a device might take for a command. */
export const HOSTILE = 'A[B]C\\D~0E^F\x00\x03\x04\r\x1b5G|}\x7f\xffH';

/** Begins a transmission as the transmitter does. `whenOut` is a cue in the text, and what to add the moment it is out. */
export function sendBy(
  keyer: Keyer,
  text: string,
  { hold = false, whenOut = [] as string[] } = {},
) {
  let out = '';
  let end!: (how: string) => void;
  const ended = new Promise<string>((resolve) => (end = resolve));
  const keying = keyer.begin({
    progress: (more) => {
      const [cue, added] = whenOut;
      if (cue && !out.includes(cue) && (out + more).includes(cue)) keying.send(added);
      out += more;
    },
    drained: () => end('drained'),
    failed: end,
    interrupted: () => end('interrupted'),
  });
  keying.hold(hold);
  keying.send(text);
  return { keying, ended, out: () => out };
}
