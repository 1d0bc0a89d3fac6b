// A range whose min is a 5% value, or the lowest of a few tests, leaves some real values out.
import { strengthsChecked, type Beam } from '../problems/beam/beam.js';
import { withChoices } from '../problems/beam/model/beam.js';
import { listText } from '../problems/beam/working/names.js';
import { likelyValue, type Uncertain } from '../uncertainty/uncertain.js';
import { formatChance } from '../units/format.js';
import type { Made } from './recipe.js';

const MOST_NAMED = 3;
/** A min of at least this share of the likely value leaves little room below it, as with steel. */
const NARROW = 0.93;

interface Named {
  property: string;
  owner: string;
  number?: Uncertain;
}

/** The numbers on which this design's checks rest. */
function numbersUsed(beam: Beam, { lengths, picks }: Made): Named[] {
  const checked = strengthsChecked(beam);
  const present = withChoices(beam, picks).segments.filter((_, i) => lengths[i] > 0);
  const materials = [...new Set(present.map(({ material }) => beam.materials[material]))];
  return [
    ...materials.flatMap(({ name: owner, modulus, strength, shearStrength }) => [
      { property: 'modulus', owner, number: modulus },
      { property: 'strength', owner, number: checked.includes('strength') ? strength : undefined },
      {
        property: 'shear strength',
        owner,
        number: checked.includes('shearStrength') ? shearStrength : undefined,
      },
    ]),
    ...beam.loadCases.map(({ name, scale }) => ({
      property: 'scale',
      owner: `the ${name} load`,
      number: scale,
    })),
  ];
}

/** The share that lies below the range, where its basis says which percentile the min is. */
function shareBelow({ basis = '' }: Uncertain): number | undefined {
  const percent = Number(/\bmin is the ([\d.]+)% value/i.exec(basis)?.[1]);
  return percent > 0 ? percent / 100 : undefined;
}

const isNarrow = (number: Uncertain): boolean => number.cuts[0].min >= NARROW * likelyValue(number);

const namesText = (names: string[], many: string): string =>
  names.length > MOST_NAMED ? many : listText(names);

/** What the ranges leave out, where the scenario says so, and what to do about it. */
export function outsideText(beam: Beam, made: Made): string | undefined {
  const open = numbersUsed(beam, made).filter(({ number }) => number?.outsideChance);
  if (open.length === 0) return undefined;
  const numbers = open.map(({ number }) => number!);
  const [below, ...others] = new Set(numbers.map(shareBelow));
  if (below && others.length === 0 && open.every(({ property }) => property === 'modulus')) {
    const owners = namesText(
      open.map(({ owner }) => owner),
      'each material',
    );
    const count = Math.round(1 / below);
    return numbers.every(isNarrow)
      ? `Only one piece in ${count} of ${owners} is assumed to be softer than its range.`
      : `One piece in ${count} of ${owners} is softer than its range: widen that, or test the pieces.`;
  }
  const chances = numbers.map(({ outsideChance }) => outsideChance!);
  const chance = `${new Set(chances).size > 1 ? 'up to ' : ''}${formatChance(Math.max(...chances))}`;
  const names = open.map(({ property, owner }) => `the ${property} of ${owner}`);
  const falls = open.length > 1 ? 'each fall outside their' : 'falls outside its';
  return `But ${namesText(names, `${open.length} of the numbers`)} ${falls} range with a chance of ${chance}: widen it, or test more.`;
}

/** Whether a range is known to leave values out, or a strength that is checked is a percentile. */
function leavesOut(beam: Beam): boolean {
  const { materials, loadCases } = beam;
  const numbers = [
    ...materials.flatMap(({ modulus, strength, shearStrength }) => [
      modulus,
      strength,
      shearStrength,
    ]),
    ...loadCases.map(({ scale }) => scale),
  ];
  return (
    numbers.some((number) => number && (number.outsideChance || shareBelow(number))) ||
    (strengthsChecked(beam).length > 0 &&
      materials.some(({ source = '' }) =>
        /strengths? (are|is an?|is the) [\d.]+% value/i.test(source),
      ))
  );
}

/** Every chance is conditional on the ranges. This goes after one, where that is known to matter. */
export const proviso = (beam: Beam): string => (leavesOut(beam) ? ', if within your ranges' : '');
