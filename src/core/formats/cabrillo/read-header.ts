import { withPlainZeros } from '../../callsign/shape.ts';
import { type Problems, quoted } from '../problems.ts';
import { categoryIn, isCategoryTag } from './category.ts';

/** A file's header in the tags of version 3. Where it has both, version 3 wins. */
export function modernHeader(
  tags: Readonly<Record<string, string>>,
  problems: Problems,
): Record<string, string> {
  const { 'ARRL-SECTION': section, ...others } = tags;
  const category = categoryIn(others);
  const header = {
    ...Object.fromEntries(Object.entries(others).filter(([tag]) => !isCategoryTag(tag))),
    ...category.tags,
  };
  for (const { tag, text, read } of category.unclear) {
    // Under a tag that no robot reads, and that decides nothing here.
    header[`X-${tag}`] ??= text;
    const outcome =
      read.length > 0
        ? `was read only as ${read.join(', ')}`
        : 'is not clear, so it was left unset';
    problems.add(undefined, `${tag} ${quoted(text)} ${outcome}; check the category.`);
  }
  if (section) header.LOCATION ??= section;
  const respell = (tag: string, how: (value: string) => string): void => {
    if (header[tag]) header[tag] = how(header[tag]);
  };
  respell('LOCATION', (value) => value.toUpperCase());
  respell('CERTIFICATE', (value) => value.toUpperCase());
  respell('OPERATORS', withPlainZeros);
  respell('GRID-LOCATOR', withPlainZeros);
  return header;
}
