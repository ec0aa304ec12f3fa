import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from './run.js';

const PACKAGE = '@ham2k/lib-country-files';

/** The package's tables as a cty.dat, so that one reader serves for what ships and for what is downloaded. */
export function ctyDatOf({ entities, prefix, prefixWAE, exact, exactWAE }) {
  const aliases = new Map(Object.keys(entities).map((primary) => [primary, []]));
  const add = (table, mark) => {
    for (const [alias, { p: primary, c: cq, i: itu, o: continent, y, x }] of Object.entries(
      table,
    )) {
      const overrides = [
        cq && `(${cq})`,
        itu && `[${itu}]`,
        y !== undefined && `<${y}/${x}>`,
        continent && `{${continent}}`,
      ];
      aliases.get(primary).push(mark + alias + overrides.filter(Boolean).join(''));
    }
  };
  for (const table of [prefix, prefixWAE]) add(table, '');
  for (const table of [exact, exactWAE]) add(table, '=');
  const entries = Object.values(entities).map((entity) => {
    const { name, cqZone, ituZone, continent, lat, lon, tz, entityPrefix } = entity;
    const hours = Number(tz.replace('GMT', ''));
    const heading = [name, cqZone, ituZone, continent, lat, lon, hours, entityPrefix].join(': ');
    const lines = `${aliases.get(entityPrefix).join(',')};`.match(/.{0,100}[,;]/g);
    return `${heading}:\n    ${lines.join('\n    ')}\n`;
  });
  return entries.join('');
}

/** A hub or a test may be reading it, so what is right already is left alone. */
function writeIfChanged(name, text) {
  const path = join(ROOT, 'data', name);
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}

/** Writes `data/cty.dat`, and the notice of the package that it comes from. */
export function writeCountryFile() {
  const require = createRequire(import.meta.url);
  writeIfChanged('cty.dat', ctyDatOf(require(PACKAGE).BIGCTY));
  const notice = readFileSync(join(require.resolve(PACKAGE), '../../LICENSE.md'), 'utf8');
  writeIfChanged('ham2k.LICENSE', `cty.dat is made from the data of ${PACKAGE}.\n\n${notice}`);
}
