import { InputError, messageOf } from '../../core/input-error.ts';
import { collected, type SizeLimit } from '../../core/limits.ts';

const TIMEOUT_MS = 30_000;
const MAKERS = {
  'cty.dat': 'https://www.country-files.com/bigcty/',
  'MASTER.SCP': 'https://www.supercheckpartial.com/',
};

/** STUNTBOX_LISTS_FROM names a folder on a web server, such as a club's, to use in place of the makers'. */
export function addressOf(name: keyof typeof MAKERS): string {
  const folder = process.env.STUNTBOX_LISTS_FROM || MAKERS[name];
  return `${folder.replace(/\/$/, '')}/${name}`;
}

export async function download(url: string, limit: SizeLimit): Promise<Uint8Array> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return await collected(response.body ?? [], limit, url);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = messageOf(error instanceof Error ? (error.cause ?? error) : error);
    throw new InputError(`it could not be downloaded (${cause || 'no answer'}).`, { file: url });
  }
}
