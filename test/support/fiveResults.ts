// Five test results, to be laid out in many ways.
import { expect } from 'vitest';
import { fit } from '../../src/index.js';

// Their mean is 11.16, and their standard deviation 1.0922.
export const VALUES = ['11.2', '9.8', '12.5', '10.4', '11.9'];
export const rows = (make = (v, i) => `${i},${v}`) =>
  VALUES.map((v, i) => make(v, i + 1)).join('\n');
export const TABLE = `Specimen,E (GPa)\n${rows()}\n`;
export const commas = (v) => v.replace('.', ',');
export const brief = ({ count, modulus }) => [count, modulus.min, modulus.max];
export const doubts = ({ warnings }) => warnings.filter((warning) => !/are few/.test(warning));
export const expectFive = (input, options) =>
  expect(brief(fit(input, options))).toEqual([5, '9.8 GPa', '12.5 GPa']);
