import { execSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { expectInstalls } from '../support/package.js';

/** From the build in hand: `prepare` would rebuild it under the other tests' feet. */
function tarball(folder) {
  for (const file of ['dist', 'scenarios']) cpSync(file, join(folder, file), { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: {} }),
  );
  return join(folder, execSync('npm pack --silent', { cwd: folder, encoding: 'utf8' }).trim());
}

test('it installs from npm pack', () => expectInstalls(tarball));
