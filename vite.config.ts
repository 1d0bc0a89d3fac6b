import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';

/** Writes the service worker, with the list of the files that it keeps for use offline. */
function offline(): Plugin {
  return {
    name: 'offline',
    enforce: 'post',
    generateBundle(_, bundle) {
      const files = Object.keys(bundle).filter((name) => name.startsWith('assets/'));
      const page = bundle['index.html'];
      const content = files.join() + (page.type === 'asset' ? page.source : '');
      const version = createHash('sha256').update(content).digest('hex').slice(0, 12);
      const source = `const BUILD = ${JSON.stringify({ version, files })};\n${readFileSync('workers/offline.js', 'utf8')}`;
      this.emitFile({ type: 'asset', fileName: 'offline.js', source });
    },
  };
}

export default defineConfig({
  base: './',
  worker: { format: 'es', rolldownOptions: { external: [/^node:/] } },
  plugins: [offline()],
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    chunkSizeWarningLimit: 1200,
    rolldownOptions: { external: [/^node:/] },
    license: { fileName: 'THIRD-PARTY.md' },
  },
});
