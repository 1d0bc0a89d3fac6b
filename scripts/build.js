// Builds dist/: the library with its types, the command, the app, and the JSON Schema.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { bundle } from './bundle.js';
import { packageRecorder, writeNotices } from './notices.js';
import { runTool } from './tools.js';

rmSync('dist', { recursive: true, force: true });
await bundle('src/index.ts', 'dist', 'index', true);
await bundle('src/cli/main.ts', 'dist', 'cli');
chmodSync('dist/cli.js', 0o755);
runTool('typescript', 'tsc', ['-p', 'tsconfig.types.json']);
const workerPackages = new Set();
await build({ logLevel: 'warn', worker: { plugins: () => [packageRecorder(workerPackages)] } });
writeNotices('dist');
writeNotices('dist/app', workerPackages);

await bundle('src/scenario/jsonSchema.ts', '.cache', 'schema');
const { scenarioJsonSchema } = await import('../.cache/schema.js');
for (const folder of ['dist', 'dist/app']) {
  writeFileSync(
    `${folder}/scenario.schema.json`,
    `${JSON.stringify(scenarioJsonSchema(), null, 2)}\n`,
  );
}
