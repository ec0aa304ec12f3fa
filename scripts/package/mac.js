import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { hamlibFromHomebrew } from './hamlib-homebrew.js';
import { addLauncher, stage } from './stage.js';
import { filesIn, must, write } from './tools.js';

/** macOS does not start an app that is running. This ends at once, so a second double click reaches the hub. */
const OPENER = `#!/bin/sh
set -m
"\${0%/*}/../Resources/stuntbox" </dev/null >/dev/null 2>&1 &
`;

function infoPlist({ version, target }) {
  const [numbers] = version.split('-');
  const texts = {
    CFBundleName: 'Stuntbox',
    CFBundleIdentifier: 'org.stuntbox.Stuntbox',
    CFBundleExecutable: 'Stuntbox',
    CFBundleIconFile: 'stuntbox.icns',
    CFBundlePackageType: 'APPL',
    CFBundleInfoDictionaryVersion: '6.0',
    CFBundleShortVersionString: numbers,
    CFBundleVersion: numbers,
    // Homebrew's programs are built for the macOS that they are installed on.
    LSMinimumSystemVersion: `${parseInt(must('sw_vers', ['-productVersion']))}.0`,
    // The browser is our child, so macOS asks in our name, and refuses an app that gives no reason.
    NSMicrophoneUsageDescription: 'Stuntbox listens to your radio through its sound card.',
    NSLocalNetworkUsageDescription: 'Stuntbox reaches your radio and your other stations.',
  };
  const entries = Object.entries(texts).map(
    ([key, text]) => `<key>${key}</key><string>${text}</string>`,
  );
  // Without the second, macOS takes a script for an Intel program and asks for Rosetta.
  entries.push(
    '<key>LSUIElement</key><true/>',
    `<key>LSArchitecturePriority</key><array><string>${target.cpu === 'x64' ? 'x86_64' : 'arm64'}</string></array>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0">\n<dict>\n  ${entries.join('\n  ')}\n</dict>\n</plist>\n`;
}

/** An .icns file is a chunk that holds a chunk for each PNG: four letters, the length and the bytes. */
function icns() {
  const chunk = (kind, bytes) => {
    const head = Buffer.alloc(8, kind);
    head.writeUInt32BE(bytes.length + head.length, 4);
    return Buffer.concat([head, bytes]);
  };
  const pictures = Object.entries({ ic11: 32, ic08: 256, ic09: 512 }).map(([kind, px]) =>
    chunk(kind, readFileSync(join(import.meta.dirname, `icons/${px}.png`))),
  );
  return chunk('icns', Buffer.concat(pictures));
}

/** All of Stuntbox.app but the staged parts, which go in Contents/Resources. */
function writeBundle(job, app) {
  write(join(app, 'Contents/Info.plist'), infoPlist(job));
  write(join(app, 'Contents/MacOS/Stuntbox'), OPENER, 0o755);
  write(join(app, 'Contents/Resources/stuntbox.icns'), icns());
  addLauncher(join(app, 'Contents/Resources'));
}

/** Ad hoc, with no certificate: Apple's processors run nothing that is unsigned. Node and Hamlib come signed. */
function sign(app) {
  const binaries = filesIn(app).filter((path) => path.endsWith('.node'));
  for (const path of [...binaries, ''])
    must('codesign', ['--force', '--sign', '-', join(app, path)]);
  must('codesign', ['--verify', '--strict', app]);
}

export async function pack(job) {
  const app = join(job.scratch, 'Stuntbox.app');
  await stage(job, join(app, 'Contents/Resources'), hamlibFromHomebrew(job));
  writeBundle(job, app);
  sign(app);
  const file = `${job.output}.zip`;
  must('ditto', ['-c', '-k', '--sequesterRsrc', '--keepParent', app, `${file}.part`]);
  renameSync(`${file}.part`, file);
  return [file];
}
