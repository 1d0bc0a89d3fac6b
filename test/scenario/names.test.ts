// Names and keywords that the format does not have.
import { expect, test } from 'vitest';
import { parseScenario } from '../../src/index.js';
import { meantBy } from '../../src/catalogue/spelling.js';
import { edited, faultsOf, reference2 } from '../support/cases.js';

const beam = reference2('two-spans');

test.each([
  ['lenght', 'length'],
  ['sectoin', 'section'],
  ['timbr C24', 'timber C24'],
  ['timber-c24', 'timber C24'],
  ['mxa', 'max'],
  ['remarks', undefined],
  ['timber C27', undefined],
  ['timber D24', undefined],
  ['GL24c', undefined],
  ['mix', undefined],
  ['', undefined],
])('"%s" is taken for a slip of %s', (typed, meant) =>
  expect(meantBy(typed, ['length', 'section', 'loads', 'timber C24', 'GL24h', 'max'])).toBe(meant),
);

test('a key that is no slip is told the keys that there are', () => {
  const { remarks } = faultsOf({ ...beam, remarks: 'none' });
  expect(remarks).toMatch(/Known here: .*"description", .*"loads", .*"segments"/);
  expect(remarks).not.toContain('Did you mean');
});

test.each([
  ['pin', ['pinned', 'Hinged', 'PINNED SUPPORT', 'simply supported', 'simple']],
  ['fixed', ['clamped', 'built-in', 'encastré', 'fixed end', 'Fixed_Support']],
  ['roller', ['rollers', 'roller support']],
])('a %s support is read as people spell it', (type, spellings) => {
  for (const typed of spellings) {
    const text = JSON.stringify(edited(beam, { 'supports.1.type': typed }));
    expect(parseScenario(text).supports[1].type).toBe(type);
  }
});

test.each([
  ['hinge', /support .* or a joint/],
  ['sliding', /Give "fixed" or "pin" or "roller" or "spring"/],
  ['free end', /Give "fixed"/],
])('a support of type "%s" is asked about', (typed, question) =>
  expect(faultsOf(edited(beam, { 'supports.1.type': typed }))['supports[1].type']).toMatch(
    question,
  ),
);
