// Scenario files that are not UTF-8.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyse, parseScenario } from '../../src/index.js';
import { readData } from '../../src/scenario/read.js';
import { faultsOf } from '../support/cases.js';
import { expectClose } from '../support/expect.js';

/** A file with these bytes as its name, on line 2. */
const named = (bytes) => Buffer.concat([Buffer.from('{\r\n"name": "'), bytes, Buffer.from('"}')]);
const HIGH = new TextDecoder('windows-1252').decode(
  Uint8Array.from({ length: 256 }, (_, i) => i),
  { stream: true },
);
const western = (text) => Buffer.from([...text].map((letter) => HIGH.indexOf(letter)));

test('one stray byte leaves the rest of a UTF-8 file as it is', async () => {
  const scenario = parseScenario(readFileSync('test/faults/scenario-one-stray-byte.json'));
  expect(scenario.description).toBe('Stored at 20 °C');
  const { points } = await analyse(scenario, { at: [2] });
  const inertia = (1.5 * 9.25 ** 3 * 0.0254 ** 4) / 12;
  expectClose(points[0].displacement[1], (5 * 1e3 * 4 ** 4) / (384 * 11e9 * inertia));
});

test('a file in CP949 is refused, with its encoding and the line', () =>
  expect(faultsOf(readFileSync('test/faults/scenario-in-cp949.json'))).toEqual({
    'line 3': expect.stringMatching(/not UTF-8.*CP949.*Save the file as UTF-8/),
  }));

test.each([
  ['Korean 보', 'bab8'],
  ['Korean 강재', 'b0adc0e7'],
  ['Japanese 梁', '97c0'],
  ['Japanese スギ', '8358834d'],
  ['Chinese 木梁', 'c4bec1ba'],
  ['Russian дуб', 'e4f3e1'],
  ['Russian 4 м', '3420ec'],
  ['Greek δοκός', 'e4efeafcf2'],
  ['Polish dąb', '64b962'],
  ['Träger from DOS, with its ü', '54728467657220668172'],
])('%s in its own code page is refused', (_, hex) =>
  expect(faultsOf(named(Buffer.from(hex, 'hex')))).toEqual({
    'line 2': expect.stringContaining('not UTF-8'),
  }),
);

test.each([
  'Träger, Größe „Maß“',
  'Poutre à âme pleine, «\u00a0été\u00a0»',
  'Ligação nº 2 – ¿Ángulo?',
  'Välipohja, pääty, å, Ø20',
  '2 kN/m²×\u00a00.5 m, 20 °C, ±3‰, 5 €',
])('%s is read from Windows-1252', (name) =>
  expect(readData(named(western(name)))).toEqual({ name }),
);

test('a letter that another code page could have meant is pointed out, and a mere sign is not', () => {
  const doubts = [];
  // Polish "Nośnik" in Windows-1250.
  for (const name of ['Noœnik', '500 mm²'])
    readData(named(western(name)), (one) => doubts.push(one));
  expect(doubts).toEqual([{ field: '', line: 2, message: expect.stringContaining('"Noœnik"') }]);
});

test('a stray byte may stand beside any script', () =>
  expect(readData(named(Buffer.concat([Buffer.from('바닥 Łódź '), western('20 °C')])))).toEqual({
    name: '바닥 Łódź 20 °C',
  }));
