// The manual's examples, run against the build.
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { command, inScratchFolder } from './support/command.js';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const blocksOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w+) ?(.*)\n([^]*?)^```/gm)].map(
    ([, kind, file, text]) => ({ kind, file, text }),
  );
const examples = (wanted) =>
  pages.flatMap((page) =>
    blocksOf(page).flatMap(({ kind, text }) => (kind === wanted ? [[page, text]] : [])),
  );

/** Runs Node in a folder that has the package, and the files that the page shows. */
function runFor(page, args, program = '') {
  return inScratchFolder((cwd) => {
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(resolve('.'), join(cwd, 'node_modules/credal-beam'), 'junction');
    for (const { file, text } of [...blocksOf(page), { file: 'example.mjs', text: program }])
      if (file) writeFileSync(join(cwd, file), text);
    return execFileSync(process.execPath, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  });
}

test.each(examples('json'))('a scenario in %s solves', (_, text) => {
  expect(JSON.parse(command(['solve', '-', '--json'], text).stdout).models.interval.status).toBe(
    'ok',
  );
});

test.each(examples('js'))('a program in %s prints its comments', (page, text) => {
  const expected = [...text.matchAll(/; \/\/ (.*)/g)].map(([, line]) => line);
  expect(runFor(page, ['example.mjs'], text).trim().split('\n')).toEqual(expected);
});

test.each(examples('console'))('the commands in %s print what is shown', (page, text) => {
  for (const step of text.split(/^\$ credal-beam /m).slice(1)) {
    const [line, ...shown] = step.trimEnd().split('\n');
    const printed = runFor(page, [resolve('dist/cli.js'), ...line.split(' ')]);
    expect(
      shown.filter((part) => !printed.includes(part)),
      printed,
    ).toEqual([]);
  }
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const broken = [...readFileSync(page, 'utf8').matchAll(/\]\(([^)#]+)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const target = join(dirname(page), file);
      return (
        !existsSync(target) ||
        (anchor &&
          !readFileSync(target, 'utf8')
            .toLowerCase()
            .includes(`# ${anchor.replaceAll('-', ' ')}\n`))
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
