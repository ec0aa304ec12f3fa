import { join } from 'node:path';
import { condaHas, nodeFromConda } from './conda.js';
import { programName } from './targets.js';
import {
  cached,
  copy,
  download,
  fetchBytes,
  inScratchFolder,
  PackageError,
  textOf,
  unpack,
  write,
} from './tools.js';

export const NODE_VERSION = '22.22.2';

async function nodeFromMakers(target, into) {
  const site = process.env.STUNTBOX_NODE_MIRROR || 'https://nodejs.org/dist';
  const release = `${site}/v${NODE_VERSION}`;
  const file = `node-v${NODE_VERSION}-${target.nodeOrg}`;
  const sums = String(await fetchBytes(`${release}/SHASUMS256.txt`)).split('\n');
  const [hash] =
    sums.map((line) => line.trim().split(/\s+/)).find(([, name]) => name === file) ?? [];
  if (!hash) throw new PackageError(`${release}/SHASUMS256.txt does not list ${file}.`);
  const archive = await download(`${release}/${file}`, hash);
  await inScratchFolder((scratch) => {
    unpack(archive, scratch);
    const top = join(scratch, file.replace(/\.(zip|tar\.gz)$/, ''));
    const node = programName(target, 'node');
    copy(join(top, target.os === 'win32' ? '' : 'bin', node), join(into, 'bin', node));
    copy(join(top, 'LICENSE'), join(into, 'licences/node/LICENSE'));
  });
  const origin = `Node.js ${NODE_VERSION}, as built by its makers. Its source is at https://nodejs.org/dist/v${NODE_VERSION}/\n`;
  write(join(into, 'licences/node/SOURCE.txt'), origin);
}

/** A folder holding `bin/` and `licences/`. */
export function nodeFor({ target, makers }) {
  return cached(`node-${target.name}`, [makers, textOf('node.js', 'conda.js')], (into) =>
    !makers && condaHas(target, NODE_VERSION)
      ? nodeFromConda(target, NODE_VERSION, into)
      : nodeFromMakers(target, into),
  );
}
