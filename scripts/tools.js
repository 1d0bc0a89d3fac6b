import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/**
 * Runs a package's command with this Node. That needs neither a shell nor PATH, nor the files in
 * node_modules/.bin, which Windows cannot start directly.
 */
export function runTool(packageName, command, args, options = { stdio: 'inherit' }) {
  const folder = resolve('node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return execFileSync(process.execPath, [join(folder, bin[command]), ...args], options);
}
