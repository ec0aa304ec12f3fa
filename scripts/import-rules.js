import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const BELOW_HUB = ['core', 'decoders', 'links', 'bridges', 'hardware', 'store', 'api'];
const MAY_IMPORT = {
  core: [],
  decoders: ['core'],
  links: ['core'],
  bridges: ['core', 'links'],
  hardware: ['core', 'links'],
  store: ['core'],
  api: ['core'],
  hub: BELOW_HUB,
  ui: ['core', 'decoders', 'api'],
  cli: [...BELOW_HUB, 'hub', 'desktop'],
  desktop: [],
};
const PURE = ['core', 'decoders', 'api'];
const IMPORT = /\b(?:from|import)\s*\(?\s*['"](\.[^'"]*)['"]/g;
// The compiler keeps Node and the DOM out of the pure folders; these are part of the language.
const IMPURE = /\bDate\.now\b|\bnew Date\(\)|\bMath\.random\b/g;

/** What one file under `src/` does wrong. `path` is relative to `src/`, with forward slashes. */
export function faultsIn(path, source) {
  const folder = path.split('/')[0];
  const allowed = MAY_IMPORT[folder];
  if (!allowed) return [`src/${path} is in none of the known folders`];
  const faults = [];
  for (const [, specifier] of source.matchAll(IMPORT)) {
    const target = posix.join(posix.dirname(path), specifier).split('/')[0];
    if (target !== folder && !allowed.includes(target)) {
      faults.push(`src/${path} imports ${specifier}, but ${folder} may not import ${target}`);
    }
  }
  for (const [call] of PURE.includes(folder) ? source.matchAll(IMPURE) : []) {
    faults.push(`src/${path} uses ${call}, but ${folder} is pure: pass time and chance in`);
  }
  return faults;
}

export function importFaults(root) {
  return readdirSync(join(root, 'src'), { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.tsx?$/.test(path))
    .flatMap((path) => faultsIn(path, readFileSync(join(root, 'src', path), 'utf8')));
}
