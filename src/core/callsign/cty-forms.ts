// The country file's other editions. Each keeps its lines, so that a fault can still be placed.

/** Prefix, name, DXCC number, continent, zones, position, time offset, and then the aliases. */
const CSV_ROW =
  /^[ \t]*([^,:\n]+),([^:\n]+?),\s?\d+,\s?([A-Z]{2}),([^,\n]*),([^,\n]*),([^,\n]*),([^,\n]*),([^,\n]*),(.*)/gm;
/** WriteLog's `# K6: K6(3)[6],W6(3)[6];`, which may run over several lines. */
const GROUP = /#[ \t]*([A-Z\d]+):([-\sA-Z\d=/,.()[\]<>{}~]*);/g;
const GROUP_MARK = '\0';
const GROUP_LABEL = '\x01';

/** As cty.dat, without comments, from that or from cty.csv or wl_cty.dat. */
export function asCtyDat(text: string): string {
  return text
    .replace(CSV_ROW, '$2:$4:$5:$3:$6:$7:$8:$1:$9')
    .replace(GROUP, `${GROUP_MARK}$1${GROUP_LABEL}$2${GROUP_MARK}`)
    .replace(/^[ \t]*#.*/gm, '');
}

const areaOf = (prefix: string): string => /(?<=.)\d/.exec(prefix)?.[0] ?? '';

/**
 * An entity's aliases, with WriteLog's groups spelt out. A group is a pattern for the entity's
 * prefixes of its call area: with `VE: VE3(4)`, the prefix VA gives VA3(4) too. They multiply, so
 * `spend` is first told the most that there can be.
 */
export function withGroupsSpeltOut(aliases: string, spend: (aliases: number) => void): string {
  if (!aliases.includes(GROUP_MARK)) return aliases;
  const parts = aliases.split(GROUP_MARK);
  const listed = parts.filter((_, index) => index % 2 === 0).join(',');
  const prefixes = listed.match(/(?<![^\s,])[A-Z\d][A-Z]*\d?(?![A-Z\d/])/g) ?? [];
  const groups = parts.filter((_, index) => index % 2 === 1);
  const entriesOf = (text: string): string[] => text.match(/[^\s,]+/g) ?? [];
  spend(prefixes.length * entriesOf(groups.join()).length);
  const spelt = groups.flatMap((group) => {
    const [label = '', body = ''] = group.split(GROUP_LABEL);
    const endings = entriesOf(body).flatMap((entry) =>
      entry.startsWith(label) ? entry.slice(label.length) : [],
    );
    const ofArea = prefixes.filter((prefix) => areaOf(prefix) === areaOf(label));
    return [body, ...ofArea.flatMap((prefix) => endings.map((ending) => prefix + ending))];
  });
  return [listed, ...spelt].join(',');
}
