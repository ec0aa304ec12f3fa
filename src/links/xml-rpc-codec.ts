import { XMLParser } from 'fast-xml-parser';
import { z } from 'zod';
import { DEEPEST_NESTING } from '../core/limits.ts';

/** Servers are strict about numbers, so each says what it is on the wire. */
export type Argument = string | boolean | { readonly int: number } | { readonly double: number };

/** Booleans come as numbers: servers declare one and send the other. */
export type Value = string | number | Uint8Array;

export type Answer =
  | { readonly kind: 'value'; readonly value: Value }
  | { readonly kind: 'list'; readonly values: readonly Value[] }
  | { readonly kind: 'fault'; readonly why: string }
  | { readonly kind: 'rubbish' };

export function encodeCall(method: string, args: readonly Argument[]): string {
  const params = args.map((argument) => `<param><value>${encode(argument)}</value></param>`);
  return `<?xml version="1.0"?><methodCall><methodName>${method}</methodName><params>${params.join('')}</params></methodCall>`;
}

function encode(argument: Argument): string {
  if (typeof argument === 'boolean') return `<boolean>${Number(argument)}</boolean>`;
  if (typeof argument === 'string') {
    const text = argument.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    return `<string>${text}</string>`;
  }
  return 'int' in argument
    ? `<int>${Math.round(argument.int)}</int>`
    : `<double>${argument.double}</double>`;
}

const number = z.string().trim().min(1).transform(Number).pipe(z.number());
const value = z.union([
  z.string(),
  z.object({ string: z.string() }).transform((tag) => tag.string),
  z.object({ i4: number }).transform((tag) => tag.i4),
  z.object({ int: number }).transform((tag) => tag.int),
  z.object({ double: number }).transform((tag) => tag.double),
  z.object({ boolean: number }).transform((tag) => tag.boolean),
  z.object({ base64: z.string() }).transform((tag) => Buffer.from(tag.base64, 'base64')),
  z.object({ nil: z.string() }).transform(() => ''),
]);
const list = z
  .object({ array: z.object({ data: z.object({ value: z.array(value) }).or(z.string()) }) })
  .transform(({ array: { data } }) => (typeof data === 'string' ? [] : data.value));
const member = z.array(z.object({ name: z.string(), value }));
const response = z.object({
  methodResponse: z.union([
    z.object({ params: z.object({ param: z.object({ value: value.or(list) }) }) }),
    z.object({ fault: z.object({ value: z.object({ struct: z.object({ member }) }) }) }),
  ]),
});
const parser = new XMLParser({
  maxNestedTags: DEEPEST_NESTING,
  trimValues: false,
  parseTagValue: false,
  isArray: (name, path) => name === 'member' || String(path).endsWith('data.value'),
});

/** Reads an answer of one plain value, a list of them, or a fault. */
export function decodeAnswer(xml: string): Answer {
  // XML-RPC has no use for a document type, and its entities can unfold to gigabytes.
  if (/<!(?:DOCTYPE|ENTITY)/i.test(xml)) return { kind: 'rubbish' };
  let answer;
  try {
    answer = response.parse(parser.parse(xml, true)).methodResponse;
  } catch {
    return { kind: 'rubbish' };
  }
  if ('params' in answer) {
    const given = answer.params.param.value;
    return Array.isArray(given) ? { kind: 'list', values: given } : { kind: 'value', value: given };
  }
  const why = answer.fault.value.struct.member.find(({ name }) => name === 'faultString');
  return { kind: 'fault', why: String(why?.value ?? '') };
}
