import XmlBuilder from 'fast-xml-builder';

export const PROGRAM = 'Stuntbox';

/** An imported comment can be of any length, and a datagram cannot. */
const LONGEST_TEXT = 250;
/** XML has no way to write most of these, not even as a reference. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]+/gu;

function writable(_name: string, value: unknown): string {
  return String(value).slice(0, LONGEST_TEXT).replace(UNWRITABLE, ' ');
}

const builder = new XmlBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  suppressBooleanAttributes: false,
  format: true,
  indentBy: '\t',
  tagValueProcessor: writable,
  attributeValueProcessor: writable,
});

/** Children keep their order. `@name` is an attribute, and `#text` the text beside attributes. */
export function xmlDocument(root: string, children: object): string {
  return `<?xml version="1.0" encoding="utf-8"?>\n${builder.build({ [root]: children })}`;
}

/** `2027-01-02 18:30:00`, from ISO 8601 in UTC. */
export function timestampOf(time: string): string {
  return time.slice(0, 19).replace('T', ' ');
}
