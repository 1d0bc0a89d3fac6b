import { execSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { expectInstalls } from '../support/package.js';

/** A repository of the files that git would commit, with no build and no dependencies. */
function freshRepository(folder) {
  const files = execSync('git ls-files --cached --others --exclude-standard', { encoding: 'utf8' })
    .trim()
    .split('\n');
  for (const file of files.filter(existsSync)) cpSync(file, join(folder, file));
  execSync(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test',
    { cwd: folder },
  );
  return `git+${pathToFileURL(folder)}`;
}

test('it installs from a git URL', () => expectInstalls(freshRepository));
