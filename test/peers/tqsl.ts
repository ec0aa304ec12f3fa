import { execFileSync } from 'node:child_process';
import { createPrivateKey, createPublicKey } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch.ts';
import { adifIn } from '../support/online-logbooks.ts';

export const PASSPHRASE = 'open sesame';

const ARRL = '1.3.6.1.4.1.12348.1';
const hex = (text: string) => Buffer.from(text).toString('hex');

/** The extensions are the first and last date of QSOs, and the DXCC entity. */
const OPENSSL_CONFIG = `oid_section=oids
[oids]
AROcallsign=${ARRL}.1
[req]
distinguished_name=dn
[dn]
[ca]
basicConstraints=critical,CA:true
[user]
${ARRL}.2=DER:${hex('2026-01-04')}
${ARRL}.3=DER:${hex('2099-01-01')}
${ARRL}.4=DER:${hex('291')}
`;

/** LoTW's upload page. It answers as the file `answer` says, and keeps what it accepts. */
const LOTW = `
const fs = require('fs');
const server = require('http').createServer(async (request, response) => {
  const answer = fs.readFileSync('answer', 'utf8');
  if (request.method !== 'POST') return response.end('<Status>Unrevoked</Status>');
  if (answer === 'down') return response.destroy();
  const body = await require('stream/consumers').buffer(request);
  const start = body.indexOf('\\r\\n\\r\\n') + 4;
  const signed = require('zlib').gunzipSync(body.subarray(start, body.lastIndexOf('\\r\\n--')));
  if (answer === 'accepted') fs.appendFileSync('accepted', signed);
  response.end('<!-- .UPL. ' + answer + ' -->\\n<!-- .UPLMESSAGE. File ' + answer + ' -->');
}).listen(8099, '127.0.0.1', () => {
  const program = require('child_process').spawn('xvfb-run', ['-a', 'tqsl', ...process.argv.slice(2)], { stdio: 'inherit' });
  program.on('exit', (code) => process.exit(code));
});`;

/** The real TQSL with a certificate that we made for W9XYZ, in a network of its own that holds only a stand-in for LoTW. */
export function installTqsl() {
  const home = scratchFolder();
  const put = (name: string, text: string) =>
    writeFileSync(join(home, name), text, { mode: 0o700 });
  for (const folder of ['certs', 'keys'])
    mkdirSync(join(home, '.tqsl', folder), { recursive: true });
  put('openssl.cnf', OPENSSL_CONFIG);
  const certify = (name: string, subject: string, by?: string) => {
    const flags = `req -x509 -config openssl.cnf -newkey rsa:2048 -nodes -keyout ${name}.key -out .tqsl/certs/${name}`;
    const signer = by ? ` -CA .tqsl/certs/${by} -CAkey ${by}.key` : '';
    const kind = name === 'user' ? 'user -set_serial 7' : 'ca';
    const all = `${flags} -days 300 -subj ${subject} -extensions ${kind}${signer}`;
    execFileSync('openssl', all.split(' '), { cwd: home, stdio: 'ignore' });
  };
  certify('root', '/O=Test/CN=Root');
  certify('authorities', '/O=Test/OU=Test/CN=CA', 'root');
  certify('user', '/AROcallsign=W9XYZ/CN=Test/emailAddress=op@example.org', 'authorities');
  const key = createPrivateKey(readFileSync(join(home, 'user.key')));
  const fields = Object.entries({
    CALLSIGN: 'W9XYZ',
    PRIVATE_KEY: key.export({
      type: 'pkcs1',
      format: 'pem',
      cipher: 'des-ede3-cbc',
      passphrase: PASSPHRASE,
    }),
    PUBLIC_KEY: createPublicKey(key).export({ type: 'spki', format: 'pem' }),
  }).map(([name, value]) => `<${name}:${value.length}>${String(value)}\n`);
  put('.tqsl/keys/W9XYZ', `${fields.join('')}<eor>\n`);
  const location = (name: string, state: string) =>
    `<StationData name="${name}"><CALL>W9XYZ</CALL><DXCC>291</DXCC><CQZ>4</CQZ><ITUZ>8</ITUZ><US_STATE>${state}</US_STATE></StationData>`;
  put(
    '.tqsl/station_data',
    `<StationDataFile>${location('At home', 'IL')}${location('Cabin', 'WI')}</StationDataFile>`,
  );
  const lotw = 'http://127.0.0.1:8099/';
  put(
    '.tqslapp',
    `HasRun=yes\nCertCheckURL=${lotw}crl?serial=\n[LogUpload]\nUploadURL=${lotw}upload\n`,
  );
  put('lotw.cjs', LOTW);
  put('answer', 'accepted');
  const inside = `ip link set lo up && exec "$0" lotw.cjs "$@"`;
  put(
    'tqsl',
    `#!/bin/sh\ncd '${home}'\nexec env -i HOME="$PWD" PATH="$PATH" unshare -rn sh -c '${inside}' '${process.execPath}' "$@"\n`,
  );
  const accepted = join(home, 'accepted');
  return {
    path: join(home, 'tqsl'),
    lotwAnswers: (answer: 'accepted' | 'rejected' | 'down') => put('answer', answer),
    /** The call of each signed QSO that has reached LoTW. */
    signed: () =>
      adifIn(existsSync(accepted) ? readFileSync(accepted, 'latin1') : '').flatMap((record) =>
        record.REC_TYPE === 'tCONTACT' ? record.CALL! : [],
      ),
  };
}
