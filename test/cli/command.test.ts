import { once } from 'node:events';
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { reference } from '../support/cases.js';
import { command } from '../support/command.js';
import { expectClose } from '../support/expect.js';
import { serve } from '../support/server.js';

test('solve prints a readable table, in the units of the scenario', () => {
  expect(command(['solve', 'paper-bar']).stdout).toMatch(
    /Maximin \(safest bet\) +0\.4125 +0\.4125 +Holds across the ranges +1\.838 to 3\.5 /,
  );
  expect(command(['solve', 'hanger-us', '-m', 'interval']).stdout).toMatch(
    /Elongation \(in\)[^]* to 0\.11 /,
  );
});

test('no safe design is an answer, with the limit that would do', () => {
  const { status, stdout } = command(['solve', 'no-safe-design', '--model', 'interval']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/No design passes.*limit of 3 mm/)]);
});

test('a required reliability', () => {
  const { reliable } = JSON.parse(
    command(['solve', '-', '--reliability', '90%', '--json'], reference('six-segment-tie')).stdout,
  ).models.possibility;
  const [stiff, cheap] = [182.5e9, 23.5e9];
  expectClose(reliable.gain, (3.5e-11 - 3 / stiff) / (1 / cheap - 1 / stiff));
});

test('warnings go to standard error', () => {
  const scenario = reference('exact-moduli');
  scenario.materials.cheap.modulus = '210 Pa';
  const { status, stdout, stderr } = command(['solve', '-', '--json'], scenario);
  expect([status, JSON.parse(stdout).models.interval.status, stderr]).toEqual([
    0,
    'noSafeDesign',
    expect.stringMatching(/^Warning: materials.cheap.modulus/),
  ]);
});

test('fit gives a count and a modulus', () => {
  const { stdout, stderr } = command(['fit', '-', '--unit', 'GPa', '--json'], '10\nNA\n12\n11\n');
  expect(JSON.parse(stdout)).toMatchObject({
    count: 3,
    modulus: { min: '10 GPa', likely: '11 GPa', max: '12 GPa' },
  });
  expect(stderr).toMatch(/Skipped row 2/);
});

test.each([
  [['solve', 'papr-bar'], /Did you mean the preset "paper-bar"/],
  [['solve', 'test'], /it is a folder/],
  [['solve', '-'], /line 1: /],
  [['solve', 'paper-bar', '--model', 'fuzzy'], /"fuzzy" is not a model/],
  [['solve', 'paper-bar', '--reliability', '2'], /from 0 to 1/],
  [['solve', 'paper-bar', '--fast'], /unknown option/],
  [['fit', '-'], /no column/],
  [['report', 'paper-bar', '--out', 'x.pdf'], /\.html, \.csv or \.inp/],
  [['report', 'paper-bar', '--out', 'no/such/x.csv'], /Cannot write/],
  [['report', 'paper-bar', '--out', 'x.inp', '--check', 'shear'], /Choose from 1 \("Elongation"\)/],
  [['report', 'toy', '--out', 'x.html'], /Reports are for beams/],
  [['serve', '--port', 'x'], /whole number/],
])('%j is bad input', (args, reason) => {
  const { status, stdout, stderr } = command(args, '{oops');
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(reason)]);
});

test.each(['solve', 'check', 'analyse', 'fit', 'report', 'presets', 'serve'])(
  '%s has help with an example',
  (verb) => {
    const { status, stdout } = command([verb, '--help']);
    expect([status, stdout]).toEqual([
      0,
      expect.stringContaining(`Example:\n  credal-beam ${verb}`),
    ]);
  },
);

test('serve gives the app on loopback, and nothing else', async () => {
  const { url, stop } = await serve();
  try {
    const { hostname, port } = new URL(url);
    expect(hostname).toBe('127.0.0.1');
    const statusOf = async (path) =>
      (await once(get({ host: '127.0.0.1', port, path }), 'response'))[0].resume().statusCode;
    const paths = ['/', '/scenario.schema.json', '/../cli.js', '/%2e%2e/cli.js', '/%'];
    expect(await Promise.all(paths.map(statusOf))).toEqual([200, 200, 404, 404, 404]);
    expect(command(['serve', '--port', port]).stderr).toMatch(/in use/);
  } finally {
    stop();
  }
});
