/** For each row of the pane from the top, the number of the line it shows. */
export type Rows = readonly (number | undefined)[];

/** The newest line on the bottom row. */
export function scrolledRows(count: number, newest: number): Rows {
  return Array.from({ length: count }, (_, row) => {
    const line = newest - (count - 1 - row);
    return line >= 0 ? line : undefined;
  });
}

/**
 * Places new lines without moving old ones: each takes the row below the last, wrapping to the
 * top, and blanks the row after it so that the eye finds it. `aimedAt` is a row to leave alone.
 */
export function wrappedRows(before: Rows, newest: number, aimedAt?: number): Rows {
  const rows = before.map((line) => (line !== undefined && line <= newest ? line : undefined));
  const shown = Math.max(-1, ...rows.map((line) => line ?? -1));
  const below = (row: number): number => {
    const next = (row + 1) % rows.length;
    return next === aimedAt && rows[next] !== undefined ? (next + 1) % rows.length : next;
  };
  let row = rows.indexOf(shown);
  for (let line = Math.max(shown, newest - rows.length) + 1; line <= newest; line++) {
    row = below(row);
    rows[row] = line;
    if (rows.length > 3) rows[below(row)] = undefined;
  }
  return rows;
}
