import * as z from 'zod';
import { StoredFormat } from '../../stored-format.ts';
import { type Contest, listOf, withMessages } from '../contest.ts';
import { allFields, brokenReference } from './references.ts';
import { definitionSchema, jsonSchema, type ListDefinition, listSchema } from './schema.ts';
import { YamlFile } from './yaml-file.ts';

/** What a definition may refer to outside itself. */
export interface Shelf {
  contest(id: string): Contest | undefined;
  list(name: string): ListDefinition | undefined;
  /** cty.dat's primary prefixes. Without them, places are not checked. */
  readonly prefixes?: readonly string[] | undefined;
}

/** A step takes the file's keys. It is never written back, since the file is its author's text. */
const FORMAT = new StoredFormat<unknown>([]);
const stamp = z.looseObject({ version: definitionSchema.shape.version });

/** These say which contest it is, so an edition never takes them from the one it extends. */
const OWN_KEYS = new Set([
  'cabrilloName',
  'adifId',
  'aliases',
  'featured',
  'general',
  'sample',
  'examples',
  'held',
]);

function knownKeys(): string[] {
  const keys = new Set<string>();
  JSON.stringify(jsonSchema(), (key, value: unknown) => {
    if (key === 'properties') for (const name of Object.keys(value as object)) keys.add(name);
    return value;
  });
  return [...keys];
}

export function readList(text: string, name: string): ListDefinition {
  return new YamlFile(text, name).read(listSchema, knownKeys);
}

export function readDefinition(text: string, name: string, shelf: Shelf): Contest {
  const file = new YamlFile(text, name);
  // First, or a newer file's new keys would be taken for misspellings.
  const { version = 1 } = file.read(stamp, knownKeys);
  FORMAT.refuseNewer(version, name);
  const current = z.preprocess((keys) => FORMAT.upgraded(keys, version), definitionSchema);
  const { extends: parentId, version: _version, ...own } = file.read(current, knownKeys);
  const parent = parentId === undefined ? undefined : shelf.contest(parentId);
  if (parentId !== undefined && !parent) {
    throw file.errorAt(['extends'], `there is no other contest "${parentId}" to extend.`);
  }
  const isMending = parent?.id === own.id;
  const inherited: Partial<Contest> = Object.fromEntries(
    Object.entries(parent ?? {}).filter(([key]) => isMending || !OWN_KEYS.has(key)),
  );
  const merged = { ...inherited, ...own };
  const required = <T>(key: string, value: T | undefined): T => {
    if (value === undefined) throw file.errorAt([], `"${key}" is missing.`);
    return value;
  };
  const contest: Contest = {
    ...merged,
    cabrilloName: merged.cabrilloName ?? own.id.toUpperCase(),
    aliases: merged.aliases ?? [],
    notes: [...(parent?.notes ?? []), ...(own.notes ?? [])],
    bands: required('bands', merged.bands),
    modes: required('modes', merged.modes),
    exchange: required('exchange', merged.exchange),
    lists: { ...parent?.lists, ...own.lists },
    ...(own.messages && { messages: withMessages(parent?.messages, own.messages) }),
  };
  for (const listName of allFields(contest).flatMap((field) => listOf(field.list))) {
    const list = Object.hasOwn(contest.lists, listName) ? undefined : shelf.list(listName);
    if (list) contest.lists[listName] = list;
  }
  const fault = brokenReference(contest, shelf.prefixes);
  if (fault) throw file.errorAt(fault.path, fault.reason);
  return contest;
}
