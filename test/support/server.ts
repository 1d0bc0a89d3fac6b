import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts `credal-beam serve` on a free port. */
export async function serve(command = 'dist/cli.js') {
  const server = spawn(process.execPath, [command, 'serve', '--port', '0']);
  const [url] = String(await once(server.stdout, 'data')).match(/http\S+/);
  return { url, stop: () => server.kill() };
}
