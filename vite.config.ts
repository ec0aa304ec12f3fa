import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const NOTICES = 'third-party-licences.md';

/** Vite gathers licence files, and this package keeps its licence at the end of its README. */
const fftLicence: Plugin = {
  name: 'fft.js licence',
  writeBundle({ dir = '' }) {
    const readme = readFileSync(join(import.meta.dirname, 'node_modules/fft.js/README.md'), 'utf8');
    const [, licence = ''] = readme.split(/^#+ LICENSE$/m);
    const file = join(dir, NOTICES);
    const notices = readFileSync(file, 'utf8');
    writeFileSync(
      file,
      notices.replace(/^## fft\.js .*$/m, (heading) => heading + licence),
    );
  },
};

export default defineConfig({
  root: 'src/ui',
  logLevel: 'warn',
  plugins: [fftLicence],
  worker: { format: 'es' },
  build: {
    outDir: '../../dist/ui',
    emptyOutDir: true,
    license: { fileName: NOTICES },
    // The page's content policy allows no data: URLs for fonts or scripts.
    assetsInlineLimit: 0,
    // It is served from the same computer.
    chunkSizeWarningLimit: 2000,
  },
});
