import { basicToken, type Login, type Outcome, readReply } from './codec.ts';

const MOST_REPLY_BYTES = 16_384;

interface Post {
  readonly url: string;
  readonly login: Login;
  readonly xml: string;
  readonly timeoutMs: number;
  readonly signal: AbortSignal;
}

/** Never throws. */
export async function postScore({ url, login, xml, timeoutMs, signal }: Post): Promise<Outcome> {
  const timeout = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: {
        'Content-Type': 'text/xml; charset=utf-8',
        'User-Agent': 'Stuntbox',
        ...(login.password && { Authorization: `Basic ${basicToken(login)}` }),
      },
      body: xml,
      // Following one would turn the post into a GET, whose success would mean nothing.
      redirect: 'manual',
      signal: AbortSignal.any([signal, timeout]),
    });
    return readReply(response.status, await startOf(response), login);
  } catch (error) {
    const why = timeout.aborted ? `did not answer within ${timeoutMs / 1000} s.` : whyFailed(error);
    return { ok: false, why };
  }
}

async function startOf({ body }: Response): Promise<string> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    bytes = Buffer.concat([bytes, chunk]);
    if (bytes.length >= MOST_REPLY_BYTES) break;
  }
  return bytes.toString('utf8', 0, MOST_REPLY_BYTES);
}

function whyFailed(error: unknown): string {
  const { cause = error } = error as Error;
  const { code, message, syscall } = cause as NodeJS.ErrnoException;
  if (syscall === 'getaddrinfo') return 'was not found. Check the address and the internet link.';
  if (code === 'ECONNREFUSED') return 'refused the connection. Check the address.';
  if (code === 'ECONNRESET' || code === 'UND_ERR_SOCKET') return 'hung up before it had answered.';
  if (String(code).includes('CERT')) return `has a certificate that cannot be trusted (${code}).`;
  return `cannot be reached (${code ?? message}).`;
}
