import { readdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { stage } from './stage.js';
import { copy, filesIn, must, write } from './tools.js';
import { hamlibForWindows } from './windows-hamlib.js';

const MINGW = process.platform === 'win32' ? '' : 'x86_64-w64-mingw32-';
const ICON_SIZES_PX = [16, 32, 48, 256];

const numbersOf = (version) => [...version.split('-')[0].split('.'), 0];

/** An .ico file is a table of its pictures, and then each as a PNG. */
function ico() {
  const table = Buffer.alloc(6 + 16 * ICON_SIZES_PX.length);
  table.writeUInt16LE(1, 2);
  table.writeUInt16LE(ICON_SIZES_PX.length, 4);
  let offset = table.length;
  const pictures = ICON_SIZES_PX.map((px, index) => {
    const png = readFileSync(join(import.meta.dirname, `icons/${px}.png`));
    const row = table.subarray(6 + 16 * index);
    // Width, height, no palette, one plane, 32 bits.
    row.set([px % 256, px % 256, 0, 0, 1, 0, 32, 0]);
    row.writeUInt32LE(png.length, 8);
    row.writeUInt32LE(offset, 12);
    offset += png.length;
    return png;
  });
  return Buffer.concat([table, ...pictures]);
}

function addLaunchers({ version, scratch: cwd }) {
  const defines = `#define VERSION "${version}"\n#define VERSION_NUMBERS ${numbersOf(version).join()}\n`;
  write(join(cwd, 'version.h'), defines);
  must(`${MINGW}windres`, ['launcher.rc', 'resources.o'], { cwd });
  const compile = (...flags) => {
    const usual = '-municode -Os -s -static -Wall -D_WIN32_WINNT=0x0A00 launcher.c resources.o';
    must(`${MINGW}gcc`, [...usual.split(' '), ...flags], { cwd });
  };
  compile('-mwindows', '-o', 'staged/Stuntbox.exe');
  compile('-DFOR_CONSOLE', '-o', 'staged/bin/stuntbox.exe');
  write(join(cwd, 'staged/stuntbox.cmd'), '@"%~dp0bin\\stuntbox.exe" %*\r\n');
}

/** What installer.nsi needs to know. The uninstaller deletes what is listed here, and nothing else. */
function describePackage({ version, quick, output }, staged) {
  const quoted = (text) => `"${text.replaceAll('$', '$$$$')}"`;
  const macro = (name, paths) => [
    `!macro ${name} do`,
    ...paths.map((path) => `  !insertmacro \${do} ${quoted(path.replaceAll('/', '\\'))}`),
    '!macroend',
  ];
  const files = filesIn(staged);
  const folders = readdirSync(staged, { recursive: true }).filter((path) =>
    statSync(join(staged, path)).isDirectory(),
  );
  const sizeBytes = files.reduce((sum, path) => sum + statSync(join(staged, path)).size, 0);
  const programs = files.filter((path) => /\.(exe|dll|node)$/.test(path));
  return [
    `!define VERSION "${version}"`,
    `!define VERSION_NUMBERS ${numbersOf(version).join('.')}`,
    `!define OUTPUT "${output}.exe.part"`,
    `!define SIZE_KIB ${Math.ceil(sizeBytes / 1024)}`,
    `SetCompress${quick ? ' off' : 'or /SOLID lzma'}`,
    ...macro('EachFile', files),
    ...macro('EachProgram', programs),
    ...macro(
      'EachFolder',
      folders.toSorted((a, b) => b.length - a.length),
    ),
    '',
  ].join('\n');
}

export async function pack(job) {
  const { scratch, output, withoutHamlib } = job;
  const staged = join(scratch, 'staged');
  await stage(job, staged, withoutHamlib ? undefined : await hamlibForWindows(job));
  copy(join(import.meta.dirname, 'windows'), scratch);
  write(join(scratch, 'stuntbox.ico'), ico());
  addLaunchers(job);
  write(join(scratch, 'package.nsh'), describePackage(job, staged));
  // In the C locale, makensis cannot name a file that has an accent.
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  must('makensis', ['-V2', '-WX', '-INPUTCHARSET', 'UTF8', 'installer.nsi'], { cwd: scratch, env });
  renameSync(`${output}.exe.part`, `${output}.exe`);
  if (withoutHamlib)
    console.error('This package has no Hamlib. To control a radio, install Hamlib or WSJT-X too.');
  return [`${output}.exe`];
}
