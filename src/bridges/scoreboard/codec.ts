export interface Login {
  readonly user: string;
  readonly password: string;
}

export type Outcome = { readonly ok: true } | { readonly ok: false; readonly why: string };

const LONGEST_QUOTE = 160;
const VERDICT = /"status"\s*:\s*"?(\w+)/i;
const EXPLANATION = /"(?:status_message|description)"\s*:\s*"((?:[^"\\]|\\.)*)"/i;
const ACCEPTED = /^(?:2\d\d|OK|CFM|ResyncLog)$/i;

export function basicToken({ user, password }: Login): string {
  return Buffer.from(`${user}:${password}`).toString('base64');
}

/**
 * Boards refuse a score with HTTP 200 and say so in the body: in JSON, which may have markup around
 * it, or in plain words. `why` follows the board's name, and never repeats the password.
 */
export function readReply(status: number, body: string, login: Login): Outcome {
  if (status === 401 || status === 403) {
    return { ok: false, why: 'refused the login. Check the user name and the password.' };
  }
  if (status >= 300 && status < 400) {
    return { ok: false, why: `points to another address (HTTP ${status}). Check the one given.` };
  }
  const verdict = VERDICT.exec(body)?.[1];
  const words = plainText(withoutPassword(EXPLANATION.exec(body)?.[1] ?? body, login));
  const quote = words ? `: "${words.slice(0, LONGEST_QUOTE)}"` : '.';
  if (status >= 400) return { ok: false, why: `answered HTTP ${status}${quote}` };
  const isRefused = verdict
    ? !ACCEPTED.test(verdict)
    : /\b(?:error|fail(?:ed|ure)?|invalid|excluded|denied)\b/i.test(plainText(body));
  return isRefused ? { ok: false, why: `refused the score${quote}` } : { ok: true };
}

function withoutPassword(text: string, login: Login): string {
  const { password } = login;
  if (!password) return text;
  const inJson = JSON.stringify(password).slice(1, -1);
  const spellings = [basicToken(login), inJson, inJson.replaceAll('/', '\\/'), password];
  return spellings.reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}

function plainText(html: string): string {
  return html
    .replace(/<[^<>]*>/g, ' ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}
