// A range whose min is a 5% value, or the lowest of a few tests, leaves some real values out.
import { groupIndices } from '../numeric/vector.js';
import { withChoices, type Beam } from '../problems/beam/beam.js';
import type { Uncertain } from '../uncertainty/uncertain.js';
import { formatChance } from '../units/display.js';
import { listText } from './checks.js';
import type { Made } from './recipe.js';

const MOST_NAMED = 3;

interface Named {
  property: string;
  owner: string;
  number?: Uncertain;
}

/** The numbers on which this design's checks rest. */
function numbersUsed(beam: Beam, { lengths, picks }: Made): Named[] {
  const checked = (type: string): boolean => beam.limits.some((limit) => limit.type === type);
  const present = withChoices(beam, picks).segments.filter((_, i) => lengths[i] > 0);
  const materials = [...new Set(present.map(({ material }) => beam.materials[material]))];
  return [
    ...materials.flatMap(({ name: owner, modulus, strength, shearStrength }) => [
      { property: 'modulus', owner, number: modulus },
      { property: 'strength', owner, number: checked('stress') ? strength : undefined },
      { property: 'shear strength', owner, number: checked('shear') ? shearStrength : undefined },
    ]),
    ...beam.loadCases.map(({ name, scale }) => ({
      property: 'scale',
      owner: `the ${name} load`,
      number: scale,
    })),
  ];
}

/** The chance of falling outside the ranges, where the scenario gives it. */
export function outsideText(beam: Beam, made: Made): string | undefined {
  const open = numbersUsed(beam, made).filter(({ number }) => number?.outsideChance);
  if (open.length === 0) return undefined;
  const chances = open.map(({ number }) => number!.outsideChance!);
  const chance = `${new Set(chances).size > 1 ? 'up to ' : ''}${formatChance(Math.max(...chances))}`;
  const owners = groupIndices(open, ({ owner }) => owner).map(
    (group) => `the ${listText(group.map((i) => open[i].property))} of ${open[group[0]].owner}`,
  );
  if (open.length === 1)
    return `But ${owners[0]} falls outside its range with a chance of ${chance}, which no figure here counts.`;
  const which = owners.length > MOST_NAMED ? `${open.length} of the numbers` : listText(owners);
  return `But ${which} each fall outside their range with a chance of ${chance}, which no figure here counts.`;
}
