/** A record's values, each under a name of its own: `call`, `received.zone`. Each can be edited apart from the rest. */
export type Flat = ReadonlyMap<string, unknown>;

function isGroup(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function flattened(record: object): Flat {
  const flat = new Map<string, unknown>();
  for (const [name, value] of Object.entries(record)) {
    if (isGroup(value))
      for (const [part, inner] of Object.entries(value)) flat.set(`${name}.${part}`, inner);
    else if (value !== undefined) flat.set(name, value);
  }
  return flat;
}

/** The edits that turn one record into the other. Null removes a value. */
export function editsBetween(from: object, to: object): Flat {
  const [before, after] = [flattened(from), flattened(to)];
  const names = [...new Set([...before.keys(), ...after.keys()])];
  return new Map(
    names
      .filter((name) => before.get(name) !== after.get(name))
      .map((name) => [name, after.get(name) ?? null]),
  );
}

export function withEdits(record: object, edits: Flat): object {
  const withValue = (whole: unknown, name: string, value: unknown): object => {
    const values = new Map<string, unknown>(isGroup(whole) ? Object.entries(whole) : []);
    if (value === null) values.delete(name);
    else values.set(name, value);
    return Object.fromEntries(values);
  };
  let edited = record;
  for (const [name, value] of edits) {
    const dot = name.indexOf('.');
    const group = name.slice(0, dot);
    edited =
      dot === -1
        ? withValue(edited, name, value)
        : withValue(
            edited,
            group,
            withValue(Reflect.get(edited, group), name.slice(dot + 1), value),
          );
  }
  return edited;
}
