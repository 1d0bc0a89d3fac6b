import { build } from 'vite';

/**
 * Everything but HiGHS is bundled, because loading mathjs file by file takes over a second.
 * A `portable` bundle asks for nothing of Node's, so it runs in a browser too.
 */
export function bundleOptions(entry, outDir, name, portable = false) {
  const mainFields = [...(portable ? ['browser'] : []), 'module', 'main'];
  return {
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    ssr: {
      noExternal: true,
      external: ['highs'],
      target: portable ? 'webworker' : 'node',
      resolve: { mainFields },
    },
    build: {
      ssr: entry,
      outDir,
      emptyOutDir: false,
      target: 'es2023',
      license: name === 'cli' && { fileName: 'THIRD-PARTY.md' },
      rolldownOptions: {
        platform: portable ? 'browser' : 'node',
        output: {
          entryFileNames: `${name}.js`,
          chunkFileNames: `${name}-[hash].js`,
          comments: false,
          // Less to parse at every start. Names are kept, for the stack trace of a fault.
          ...(name === 'cli' && { minify: { compress: true, mangle: false } }),
        },
      },
    },
  };
}

export const bundle = (...settings) => build(bundleOptions(...settings));
