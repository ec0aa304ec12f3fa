import { SPECTRUM_BINS } from '../../decoders/spectrum/spectrum.ts';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

const RANGE_DB = 38;
const STOPS = [
  [8, 12, 20],
  [16, 42, 78],
  [24, 110, 150],
  [96, 200, 190],
  [245, 240, 190],
  [255, 255, 255],
];

const PALETTE = Array.from({ length: 256 }, (_, shade) => {
  const place = (shade / 255) * (STOPS.length - 1);
  const [from = [], to = []] = [STOPS[Math.floor(place)], STOPS[Math.ceil(place)]];
  return [...from.map((value, colour) => value + ((to[colour] ?? 0) - value) * (place % 1)), 255];
});

/** Draws the waterfall a row at a time, keeping the noise dark whatever the audio level. */
export class WaterfallPainter {
  readonly #context: Context;
  readonly #row = new ImageData(SPECTRUM_BINS, 1);
  #noiseDb: number | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  paint(rowDb: Float32Array): void {
    const noiseDb = noiseIn(rowDb);
    const jumped = this.#noiseDb === undefined || Math.abs(noiseDb - this.#noiseDb) > 20;
    const floorDb = jumped ? noiseDb : (this.#noiseDb ?? 0) * 0.95 + noiseDb * 0.05;
    this.#noiseDb = floorDb;
    rowDb.forEach((db, bin) => {
      const shade = Math.round((255 * (db - floorDb + 3)) / RANGE_DB);
      this.#row.data.set(PALETTE[Math.min(255, Math.max(0, shade))] ?? [], 4 * bin);
    });
    this.#context.drawImage(this.#context.canvas, 0, 1);
    this.#context.putImageData(this.#row, 0, 0);
  }
}

/** The median of what lies inside the receiver's filter, which may be a tenth of the width. */
function noiseIn(rowDb: Float32Array): number {
  const sorted = rowDb.toSorted();
  const loudDb = sorted[Math.floor(sorted.length * 0.95)] ?? 0;
  const inside = sorted.filter((db) => db > loudDb - 35);
  return inside[inside.length >> 1] ?? loudDb;
}

export function paintScope(context: Context, points: Float32Array): void {
  const { width } = context.canvas;
  const half = width / 2;
  const largest = points.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-6);
  const scale = (0.9 * half) / largest;
  context.fillStyle = 'rgb(8 12 20 / 35%)';
  context.fillRect(0, 0, width, width);
  context.fillStyle = 'rgb(110 220 200)';
  for (let at = 0; at < points.length; at += 2) {
    context.fillRect(
      half + scale * (points[at] ?? 0) - 1,
      half - scale * (points[at + 1] ?? 0) - 1,
      2,
      2,
    );
  }
}
