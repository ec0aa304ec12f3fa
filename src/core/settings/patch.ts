/** Part of a value. In place of an array it may give some items by index: `{ 0: { hz } }`. */
export type Patch<T> = T extends readonly (infer Item)[]
  ? T | Readonly<Record<number, Patch<Item>>>
  : T extends object
    ? { readonly [Key in keyof T]?: Patch<T[Key]> }
    : T;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isEmpty(patch: unknown): boolean {
  return isRecord(patch) && Object.keys(patch).length === 0;
}

/** The result is unchecked: pass it through its schema. */
export function patched(value: unknown, patch: unknown): unknown {
  if (patch === undefined) return value;
  if (!isRecord(patch)) return patch;
  if (Array.isArray(value)) return value.map((item, index) => patched(item, patch[index]));
  if (!isRecord(value)) return patch;
  const changes = Object.entries(patch).map(([key, part]) => [key, patched(value[key], part)]);
  return { ...value, ...Object.fromEntries(changes) };
}
