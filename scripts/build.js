// Builds dist/: the library with its types, the command, the app, and the JSON Schema.
import { execSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { bundle } from './bundle.js';

rmSync('dist', { recursive: true, force: true });
await bundle('src/index.ts', 'dist', 'index', true);
await bundle('src/cli/main.ts', 'dist', 'cli');
chmodSync('dist/cli.js', 0o755);
execSync('tsc -p tsconfig.types.json', { stdio: 'inherit' });
await build({ logLevel: 'warn' });

await bundle('src/scenario/jsonSchema.ts', '.cache', 'schema');
const { scenarioJsonSchema } = await import('../.cache/schema.js');
for (const folder of ['dist', 'dist/app']) {
  writeFileSync(
    `${folder}/scenario.schema.json`,
    `${JSON.stringify(scenarioJsonSchema(), null, 2)}\n`,
  );
}
