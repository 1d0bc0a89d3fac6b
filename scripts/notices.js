// Completes the licence texts that Vite writes. It leaves out NOTICE files, which the Apache licence
// says must be passed on, and the packages that only a worker uses.
import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A Vite plugin that adds to `names` each package that it bundles. */
export function packageRecorder(names) {
  return {
    name: 'package-recorder',
    generateBundle(_, bundle) {
      for (const id of Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])) {
        const name = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/'))?.[1];
        if (name) names.add(name);
      }
    },
  };
}

function textsOf(name, pattern) {
  const folder = join('node_modules', name);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((file) => pattern.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
}

export function writeNotices(folder, workerPackages = []) {
  const licences = join(folder, 'THIRD-PARTY.md');
  const headings = readFileSync(licences, 'utf8').matchAll(/^## (\S+) - \d/gm);
  const listed = new Set(Array.from(headings, ([, name]) => name));
  for (const name of workerPackages) {
    if (listed.has(name)) continue;
    listed.add(name);
    const { version, license } = JSON.parse(textsOf(name, /^package\.json$/)[0]);
    const text = textsOf(name, /^(licen[cs]e|copying)/i).join('\n\n');
    appendFileSync(licences, `\n## ${name} - ${version} (${license})\n\n${text}\n`);
  }
  const notices = [...listed].flatMap((name) => textsOf(name, /^notice(\.\w+)?$/i));
  const heading = 'Credal Beam includes the software below. Its licences are in THIRD-PARTY.md.';
  const tables = readFileSync('src/catalogue/tables/NOTICES.md', 'utf8').trim();
  writeFileSync(join(folder, 'NOTICE'), `${[heading, ...notices, tables].join('\n\n')}\n`);
}
