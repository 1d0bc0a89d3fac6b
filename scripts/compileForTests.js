// Vitest reaches each import through a getter, which makes the searches two or three times slower than they are
// in the product. So the modules that the tests import are bundled as the product is, and left to Node.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { bundleOptions } from './bundle.js';

const FOLDER = '.cache/tested';
const SOURCE = /(?:\.\.\/)+src\/([\w/]+)\.js/g;

export const COMPILED = {
  alias: { find: new RegExp(`^${SOURCE.source}$`), replacement: `${resolve(FOLDER)}/$1.js` },
  external: /\.cache\/tested\//,
};

export async function setup() {
  const names = readdirSync('test', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...readFileSync(join('test', file), 'utf8').matchAll(SOURCE)])
    .map(([, name]) => name);
  const options = bundleOptions(true, FOLDER, '[name]');
  options.build.emptyOutDir = true;
  options.build.rolldownOptions.input = Object.fromEntries(
    names.map((name) => [name, `src/${name}.ts`]),
  );
  await build(options);
}
