// A fault's message is written for a file. Here it takes the panel's labels, and the view's units.
import { DIMENSIONS } from '../../units/dimensions.js';
import type { UnitSystem } from '../../units/display.js';

const LABELS: Record<string, string> = {
  minLength: 'Shortest',
  maxLength: 'Longest',
  costPerMetre: 'the price by length',
  costPerCubicMetre: 'the price by volume',
  costPerKg: 'the price by mass',
  sectionModulus: 'Section modulus',
  shearArea: 'Shear area',
  shearStrength: 'Shear strength',
  shearModulus: 'Shear modulus',
  strengthFactor: 'Factor on strength',
  endIntensity: 'Load at its end',
  failureCost: 'Failure cost',
  failureFactor: 'Times the dearest',
  oneBatch: 'One batch',
  treatAs: 'If mixed, as',
  bySpan: 'Acts on',
  selfWeight: 'self-weight',
  hangingWeight: 'hanging weight',
  loadCases: 'Load cases',
};
const KEYS = new RegExp(String.raw`\b(?:${Object.keys(LABELS).join('|')})\b`, 'g');

/** Cures that show JSON, which nobody types in the panel. */
const JSON_CURES: [RegExp, string][] = [
  [/Give a section such as \{.*/, 'Choose one under Section.'],
  [/Give a name such as "IPE 200", or one of \{.*/, 'Choose a shape, and give all its sizes.'],
  [/allowed: \{.*"overhang": "(.*)"\}/, 'allowed: type $1 for On overhangs, in this check'],
  [/Make "to" larger than "from"/, 'Make To larger than From'],
];

const US_EXAMPLES: Record<string, string> = {
  [DIMENSIONS.length.example]: '12 ft 6 in',
  [DIMENSIONS.area.example]: '0.75 in^2',
  [DIMENSIONS.sectionModulus.example]: '33.4 in^3',
  [DIMENSIONS.inertia.example]: '204 in^4',
  [DIMENSIONS.force.example]: '10 kip',
  [DIMENSIONS.intensity.example]: '200 plf',
  [DIMENSIONS.stiffness.example]: '5 kip/in',
  [DIMENSIONS.moment.example]: '2 kip*ft',
  [DIMENSIONS.pressure.example]: '40 psf',
  [DIMENSIONS.modulus.example]: '29000 ksi',
  [DIMENSIONS.stress.example]: '50 ksi',
  [DIMENSIONS.density.example]: '490 lb/ft^3',
  [DIMENSIONS.mass.example]: '150 lb',
  '15 mm': '0.5 in',
  '1 mm': '1/16 in',
  'min(L/360, 20 mm)': 'min(L/360, 1 in)',
  '24 MPa': '50 ksi',
  '4 MPa': '30 ksi',
  '690 MPa': '11200 ksi',
  'IPE 200': 'W12x26',
};

export function inPanelWords(message: string, system: UnitSystem): string {
  // What stands in quotation marks is the user's own text, unless it is just a key.
  const labelled = message.replace(/"[^"]*"|[^"]+/g, (part) => {
    if (!part.startsWith('"')) return part.replace(KEYS, (key) => LABELS[key]);
    return Object.hasOwn(LABELS, part.slice(1, -1)) ? LABELS[part.slice(1, -1)] : part;
  });
  const text = JSON_CURES.reduce((now, [cure, plain]) => now.replace(cure, plain), labelled);
  if (system === 'SI') return text;
  return text
    .replace(/(?<=such as |, or )"([^"]*)"/g, (quoted, example: string) =>
      Object.hasOwn(US_EXAMPLES, example) ? `"${US_EXAMPLES[example]}"` : quoted,
    )
    .replace('MPa or GPa?', 'psi or ksi?');
}
