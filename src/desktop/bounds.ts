import { readFileSync, writeFileSync } from 'node:fs';
import type { Rectangle } from 'electron';
import { z } from 'zod';

const placeSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().min(200), height: z.int().min(200) }),
  maximized: z.boolean(),
});
export type Place = z.infer<typeof placeSchema>;

const FIRST_PLACE: Place = { bounds: { x: 0, y: 0, width: 1366, height: 768 }, maximized: true };
/** Enough of the title bar to take hold of. */
const GRIP_PX = { width: 100, height: 20 };

export function readPlace(file: string): Place {
  try {
    return placeSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return FIRST_PLACE;
  }
}

export function writePlace(file: string, place: Place): void {
  try {
    writeFileSync(file, JSON.stringify(place));
  } catch {
    // Electron would show a modal box, and a full disk already has the page's warning.
  }
}

function shared(a: Rectangle, b: Rectangle): { width: number; height: number } {
  return {
    width: Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)),
    height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y)),
  };
}

/** Unchanged while its title bar can be reached, so it may span screens. Otherwise wholly on the one that holds most of it, or the first. */
export function onAScreen(bounds: Rectangle, screens: readonly Rectangle[]): Rectangle {
  const titleBar = { ...bounds, height: 2 * GRIP_PX.height };
  const canBeGripped = screens.some((screen) => {
    const { width, height } = shared(titleBar, screen);
    return width >= GRIP_PX.width && height >= GRIP_PX.height;
  });
  const areaOn = (screen: Rectangle): number => {
    const { width, height } = shared(bounds, screen);
    return width * height;
  };
  const [screen] = screens.toSorted((a, b) => areaOn(b) - areaOn(a));
  if (canBeGripped || !screen) return bounds;
  const [width, height] = [
    Math.min(bounds.width, screen.width),
    Math.min(bounds.height, screen.height),
  ];
  return {
    x: Math.max(screen.x, Math.min(bounds.x, screen.x + screen.width - width)),
    y: Math.max(screen.y, Math.min(bounds.y, screen.y + screen.height - height)),
    width,
    height,
  };
}
