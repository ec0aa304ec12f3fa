import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../run.js';
import { debianCpu, glibcNeeded } from './elf.js';
import { evenPermissions } from './stage.js';
import { copy, filesIn, must, write } from './tools.js';

const HOME = 'usr/lib/stuntbox';
/** Debian insists on an address, and the project has none. */
const MAINTAINER = 'The Stuntbox authors <nobody@stuntbox.invalid>';

const DESKTOP_ENTRY = `[Desktop Entry]
Type=Application
Name=Stuntbox
GenericName=Contest logger
Comment=Log amateur-radio contests in RTTY, FT8, CW and phone
Exec=stuntbox
Icon=stuntbox
Terminal=false
Categories=Network;HamRadio;
Keywords=ham;radio;contest;log;RTTY;FT8;CW;
`;

const LINTIAN_OVERRIDES = `# It carries its own Node, Hamlib and libraries, so that it runs the same on every system.
stuntbox: embedded-library
stuntbox: custom-library-search-path
# These are as their makers published them.
stuntbox: unstripped-binary-or-object [${HOME}/app/node_modules/*]
stuntbox: unusual-interpreter * [${HOME}/app/node_modules/*]
stuntbox: shared-library-lacks-prerequisites [${HOME}/bin/lib/libicudata.*]
# The launcher runs them with our own Node.
stuntbox: script-not-executable [${HOME}/app/*]
# Its licences are shown to the operator from one folder on every system.
stuntbox: extra-license-file
# "stuntbox --help" lists the commands.
stuntbox: no-manual-page
`;

function control({ target }, version, glibc, sizeKiB) {
  return `Package: stuntbox
Version: ${version}
Architecture: ${debianCpu(target)}
Maintainer: ${MAINTAINER}
Installed-Size: ${sizeKiB}
Depends: libc6 (>= ${glibc}), libstdc++6
Recommends: chromium | google-chrome-stable | microsoft-edge-stable | chromium-browser, udev, xdg-utils, zenity | kdialog
Suggests: fldigi, wsjtx
Section: hamradio
Priority: optional
Description: amateur-radio contest logger and hub for the digital modes
 Stuntbox logs and scores contests, decodes and sends RTTY, and works with
 WSJT-X, fldigi, keyers and radios. It comes with its own Node.js and Hamlib,
 and shows its window in Chromium, Chrome or Edge.
 .
 Logs are kept in each user's home folder, and stay when it is removed.
`;
}

function addDocuments(root, version) {
  const docs = join(root, 'usr/share/doc/stuntbox');
  const others = `The licences of what comes with it are in /${HOME}/licences.
Hamlib is under the GPL and the LGPL: see /usr/share/common-licenses/GPL-2 and LGPL-2.1.`;
  write(join(docs, 'copyright'), `${readFileSync(join(ROOT, 'LICENSE'), 'utf8')}\n${others}\n`);
  const date = new Date().toUTCString().replace('GMT', '+0000');
  const entry = `stuntbox (${version}) stable; urgency=medium\n\n  * NEWS.gz says what has changed.\n\n -- ${MAINTAINER}  ${date}\n`;
  write(join(docs, 'changelog.gz'), gzipSync(entry, { level: 9 }));
  write(join(docs, 'NEWS.gz'), gzipSync(readFileSync(join(ROOT, 'CHANGELOG.md')), { level: 9 }));
  write(join(root, 'usr/share/lintian/overrides/stuntbox'), LINTIAN_OVERRIDES);
}

/** Uses up `folder`, which is what the archive holds. */
export function makeDeb(job, folder, file) {
  // So that a beta sorts before its release.
  const version = job.version.replace('-', '~');
  const glibc = glibcNeeded(folder);
  const root = join(job.scratch, 'deb');
  mkdirSync(dirname(join(root, HOME)), { recursive: true });
  renameSync(folder, join(root, HOME));
  mkdirSync(join(root, 'usr/bin'));
  symlinkSync('../lib/stuntbox/stuntbox', join(root, 'usr/bin/stuntbox'));
  write(join(root, 'usr/share/applications/stuntbox.desktop'), DESKTOP_ENTRY);
  const icons = join(root, 'usr/share/icons/hicolor');
  copy(join(ROOT, 'src/ui/icon.svg'), join(icons, 'scalable/apps/stuntbox.svg'));
  for (const px of [48, 256])
    copy(
      join(import.meta.dirname, `icons/${px}.png`),
      join(icons, `${px}x${px}/apps/stuntbox.png`),
    );
  addDocuments(root, version);

  const files = filesIn(root).filter((path) => lstatSync(join(root, path)).isFile());
  const sizeKiB = files.reduce(
    (sum, path) => sum + Math.ceil(lstatSync(join(root, path)).size / 1024),
    0,
  );
  const md5 = (path) =>
    createHash('md5')
      .update(readFileSync(join(root, path)))
      .digest('hex');
  write(join(root, 'DEBIAN/md5sums'), files.map((path) => `${md5(path)}  ${path}\n`).join(''));
  write(join(root, 'DEBIAN/control'), control(job, version, glibc, sizeKiB));
  evenPermissions(root, `${HOME}/`);
  must('dpkg-deb', ['--root-owner-group', job.quick ? '-Znone' : '-Zxz', '--build', root, file]);
}
