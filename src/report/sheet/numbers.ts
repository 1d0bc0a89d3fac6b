// A beam's moduli, strengths and load scales, each with its name and its unit.
import type { Range } from '../../numeric/vector.js';
import { strengthsChecked, type Beam } from '../../problems/beam/beam.js';
import { materialOptions, usedMaterials } from '../../problems/beam/model/numbers.js';
import type { Treatment, Uncertain } from '../../uncertainty/uncertain.js';
import type { Display } from '../../units/display.js';
import { formatNumber } from '../../units/format.js';
import { capital, spanText } from '../words.js';

export interface NamedNumber {
  name: string;
  /** The name, with the unit that `show` and `range` are in. */
  heading: string;
  number: Uncertain;
  treatAs: Treatment;
  /** Whether one value serves the whole member, where that is in question. */
  sharing?: string;
  /** Whether it is a strength that falls with the section's size. */
  bySize?: boolean;
  show(value: number): string;
  range(range: Range): string;
}

export function namedNumbers(beam: Beam, units: Display): NamedNumber[] {
  const checked = strengthsChecked(beam);
  const shownBy = (show: NamedNumber['show']): Pick<NamedNumber, 'show' | 'range'> => ({
    show,
    range: (range) => spanText(range, show),
  });
  const used = usedMaterials(beam);
  const properties = used.flatMap((m) => {
    const {
      name: material,
      modulus,
      strength,
      shearStrength,
      oneBatch,
      treatAs,
      sized = [],
    } = beam.materials[m];
    const pieces = beam.segments.filter((_, i) => materialOptions(beam, i).includes(m)).length;
    const sharing = pieces < 2 ? undefined : oneBatch ? 'one batch' : 'each segment its own';
    const own = [
      ['modulus E', modulus, 'modulus'],
      ['strength f', checked.includes('strength') && strength, 'stress'],
      ['shear strength fv', checked.includes('shearStrength') && shearStrength, 'stress'],
    ] as const;
    return own.flatMap(([property, number, measure]): NamedNumber[] => {
      const name = `${material} ${property}`;
      const heading = `${used.length > 1 ? name : capital(property)} (${units.unit(measure)})`;
      const shown = shownBy((value) => units.number(value, measure));
      const bySize = sized.some((key) => beam.materials[m][key] === number);
      return number ? [{ name, heading, number, treatAs, sharing, bySize, ...shown }] : [];
    });
  });
  const scales = beam.loadCases
    .filter(({ scale: { cuts } }) => cuts[0].min !== 1 || cuts[0].max !== 1)
    .map(({ name: loadCase, scale, bySpan, treatAs }): NamedNumber => {
      const name = `Scale of ${loadCase}`;
      const sharing = bySpan && beam.supports.length > 1 ? 'each bay its own' : undefined;
      return { name, heading: name, number: scale, treatAs, sharing, ...shownBy(formatNumber) };
    });
  return [...properties, ...scales];
}
