import { appendFile, mkdir, open, readdir, readFile, stat, statfs } from 'node:fs/promises';
import { join } from 'node:path';
import { readWholeWav } from '../../core/formats/wav.ts';
import { pcm16, WAV_HEADER_BYTES, wavHeader } from '../../core/formats/write-wav.ts';
import { SAMPLE_RATE_HZ } from '../../decoders/sample-rate.ts';
import { removeInBackground } from '../../store/busy-files.ts';

const SAMPLES_PER_MS = SAMPLE_RATE_HZ / 1000;
const REEL_MS = 5 * 60_000;
const HOUR_MS = 3_600_000;
/** Audio that is further than this from where the reel has got to starts a new one, so that times stay true. */
const MOST_DRIFT_MS = 1000;
/** Left free for the log. */
const RESERVE_MB = 200;

/** `20270102T180000.000Z`: a name that sorts by time on every file system. */
const nameAt = (timeMs: number): string => new Date(timeMs).toISOString().replace(/[-:]/g, '');
const FILE_NAME = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d\.\d{3})Z\.(?:wav|txt)$/;

export interface TextRecord {
  readonly timeMs: number;
  readonly source: string;
  readonly text: string;
}

interface TapeFile {
  readonly path: string;
  readonly startMs: number;
}

/**
 * One radio's recordings on disk: WAV reels of five minutes and a text file for each hour, named by
 * when they start. The oldest make room for the newest. One write at a time.
 */
export class RecordingFiles {
  readonly #folder: string;
  readonly #limitBytes: () => number;
  #reel: (TapeFile & { samples: number }) | undefined;

  constructor(folder: string, limitBytes: () => number) {
    this.#folder = folder;
    this.#limitBytes = limitBytes;
  }

  async writeAudio(samples: Float32Array, startMs: number): Promise<void> {
    const last = this.#reel;
    // Unset while we write: after a failure, what the file holds is not known.
    this.#reel = undefined;
    const lastMs = (last?.samples ?? 0) / SAMPLES_PER_MS;
    const goesOn =
      last && lastMs < REEL_MS && Math.abs(last.startMs + lastMs - startMs) <= MOST_DRIFT_MS;
    if (!goesOn) await this.#makeRoom();
    await this.#checkReserve();
    const reel = goesOn
      ? last
      : { path: join(this.#folder, `${nameAt(startMs)}.wav`), startMs, samples: 0 };
    const total = reel.samples + samples.length;
    const file = await open(reel.path, goesOn ? 'r+' : 'w');
    try {
      await file.write(pcm16(samples), 0, 2 * samples.length, WAV_HEADER_BYTES + 2 * reel.samples);
      await file.write(wavHeader(total, SAMPLE_RATE_HZ), 0, WAV_HEADER_BYTES, 0);
    } finally {
      await file.close();
    }
    this.#reel = { ...reel, samples: total };
  }

  /** A line each: the time, the source and the text as a JSON string, between tabs. */
  async writeText({ timeMs, source, text }: TextRecord): Promise<void> {
    await mkdir(this.#folder, { recursive: true });
    await this.#checkReserve();
    const path = join(this.#folder, `${nameAt(timeMs - (timeMs % HOUR_MS))}.txt`);
    await appendFile(
      path,
      `${new Date(timeMs).toISOString()}\t${source}\t${JSON.stringify(text)}\n`,
    );
  }

  /** From the first sample recorded in this stretch to the last, with silence for any gaps. */
  async audio(fromMs: number, toMs: number): Promise<Float32Array> {
    const clip = new Float32Array(Math.round((toMs - fromMs) * SAMPLES_PER_MS));
    let [first, end] = [clip.length, 0];
    for (const { path, startMs } of await this.#filesOver('.wav', fromMs - 2 * REEL_MS, toMs)) {
      // A reel cut short by a crash or a full disk may hold nothing that can be read.
      const reel = await readFile(path)
        .then((bytes) => readWholeWav(bytes, path).samples)
        .catch(() => undefined);
      const offset = Math.round((startMs - fromMs) * SAMPLES_PER_MS);
      const part = reel?.subarray(Math.max(0, -offset), clip.length - offset);
      if (!part?.length) continue;
      const at = Math.max(0, offset);
      clip.set(part, at);
      [first, end] = [Math.min(first, at), Math.max(end, at + part.length)];
    }
    return clip.subarray(first, end);
  }

  async text(fromMs: number, toMs: number): Promise<TextRecord[]> {
    const files = await this.#filesOver('.txt', fromMs - HOUR_MS, toMs);
    const texts = await Promise.all(files.map(({ path }) => readFile(path, 'utf8')));
    return texts
      .flatMap((text) => text.split('\n').flatMap(recordIn))
      .filter(({ timeMs }) => timeMs >= fromMs && timeMs <= toMs);
  }

  async #filesOver(extension: string, fromMs: number, toMs: number): Promise<TapeFile[]> {
    return (await this.#files()).filter(
      ({ path, startMs }) => path.endsWith(extension) && startMs >= fromMs && startMs <= toMs,
    );
  }

  /** Only ours, oldest first: what the operator has put in the folder is never deleted. */
  async #files(): Promise<TapeFile[]> {
    const names = await readdir(this.#folder).catch(() => []);
    return names
      .filter((name) => FILE_NAME.test(name))
      .toSorted()
      .map((name) => ({
        path: join(this.#folder, name),
        startMs: Date.parse(name.replace(FILE_NAME, '$1-$2-$3T$4:$5:$6Z')),
      }));
  }

  async #makeRoom(): Promise<void> {
    await mkdir(this.#folder, { recursive: true });
    let room = this.#limitBytes() - 2 * (REEL_MS + 10_000) * SAMPLES_PER_MS;
    for (const { path } of (await this.#files()).toReversed()) {
      room -= (await stat(path)).size;
      if (room < 0) await removeInBackground(path);
    }
  }

  async #checkReserve(): Promise<void> {
    const { bavail, bsize } = await statfs(this.#folder);
    if (bavail * bsize < RESERVE_MB * 2 ** 20)
      throw new Error(`the disk's last ${RESERVE_MB} MB are kept for the log`);
  }
}

function recordIn(line: string): TextRecord[] {
  const [time = '', source = '', quoted = ''] = line.split('\t');
  try {
    const text: unknown = JSON.parse(quoted);
    return typeof text === 'string' ? [{ timeMs: Date.parse(time), source, text }] : [];
  } catch {
    return []; // cut short by a crash
  }
}
