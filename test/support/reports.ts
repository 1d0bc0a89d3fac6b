// Reports, written in this process.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { REPORT_FILES } from '../../src/report/files.js';
import { checkScenario } from '../../src/scenario/read.js';
import { compare } from '../../src/studies/compare.js';
import { reportData } from '../../src/studies/reportData.js';
import { display, systemOf } from '../../src/units/display.js';
import { open } from './cases.js';

export const reference2 = (name) =>
  JSON.parse(readFileSync(`test/reference-2/${name}.json`, 'utf8'));

/** `design` is the name of one of the scenario's own, or a model for its maximin. */
export async function reportOf(scenario, kind, options = {}) {
  const {
    models = ['interval', 'possibility'],
    design,
    check,
    units = systemOf(scenario),
  } = options;
  const { spec: beam, warnings } = checkScenario(scenario);
  const analysis = await open(scenario);
  const own = beam.designs.flatMap(({ name }, i) => (name === design ? [i] : []));
  const comparison = await compare(analysis, { models, own });
  const { entries } = comparison;
  const chosen = design ? entries.find(({ id, name }) => [id, name].includes(design)) : entries[0];
  const data = await reportData(analysis, comparison, chosen, { kind, step: 0.001, check });
  return { ...data, beam, scenario, units: display(units), warnings };
}

export const written = (report, kind) => REPORT_FILES[kind].write(report);

export const csvRows = (text) =>
  Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

/** What a reader sees of some HTML, on one line. */
export const plain = (html) =>
  html
    .replace(/<style>[^]*<\/style>/, '')
    .replace(/<sub>(.*?)<\/sub>/g, '_$1')
    .replace(/<[^>]+>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, ' ');

/** Two equal spans under pattern loading, whose answers are tabulated: w = 3 kN/m and L = 4 m. */
export const twoSpans = {
  version: 2,
  length: '8 m',
  section: { width: '100 mm', height: '200 mm' },
  supports: [0, 4, 8].map((at, i) => ({ type: i ? 'roller' : 'pin', at: `${at} m` })),
  loads: [{ type: 'distributed', intensity: '3 kN/m', case: 'live' }],
  loadCases: { live: { scale: { min: 0, max: 1 }, bySpan: true } },
  limits: { deflection: { name: 'live', max: 'L/300' }, stress: { factors: { live: 1.5 } } },
  materials: {
    timber: { modulus: { min: '10 GPa', max: '12 GPa' }, strength: '30 MPa', costPerMetre: 10 },
  },
  segments: [{ material: 'timber' }],
};
