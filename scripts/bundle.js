import { build } from 'vite';

/** Everything but HiGHS is bundled, because loading mathjs file by file takes over a second. */
export function bundle(entry, outDir, name) {
  return build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    ssr: { noExternal: true, external: ['highs'], resolve: { mainFields: ['module', 'main'] } },
    build: {
      ssr: entry,
      outDir,
      emptyOutDir: false,
      target: 'es2023',
      license: name === 'cli' && { fileName: 'THIRD-PARTY.md' },
      rolldownOptions: {
        platform: name === 'index' ? 'browser' : 'node',
        output: {
          entryFileNames: `${name}.js`,
          chunkFileNames: `${name}-[hash].js`,
          comments: false,
        },
      },
    },
  });
}
