/** Powers of mass, length and time. */
export type Powers = readonly [number, number, number];

interface DimensionEntry {
  powers: Powers;
  noun: string;
  example: string;
  /** The usual units: metric, then US. */
  usual: [string, string];
  /** In a unit up to this size in SI, values run into thousands, and three decimals are rare. */
  smallUnit: number;
}

const entry = (
  powers: Powers,
  noun: string,
  example: string,
  usual: [string, string],
  smallUnit: number,
): DimensionEntry => ({ powers, noun, example, usual, smallUnit });

/** Of those with equal powers, the one likeliest as a factor of a product comes first. */
export const DIMENSIONS = {
  length: entry([0, 1, 0], 'a length', '1.5 m', ['m', 'ft'], 1e-3),
  area: entry([0, 2, 0], 'an area', '500 mm^2', ['mm²', 'in²'], 1e-4),
  sectionModulus: entry([0, 3, 0], 'a section modulus', '194 cm^3', ['mm³', 'in³'], 1e-6),
  inertia: entry([0, 4, 0], 'a second moment of area', '350e6 mm^4', ['mm⁴', 'in⁴'], 1e-8),
  warpingConstant: entry([0, 6, 0], 'a warping constant', '125900 cm^6', ['mm⁶', 'in⁶'], 1e-12),
  force: entry([1, 1, -2], 'a force', '50 kN', ['kN', 'lbf'], 10),
  intensity: entry([1, 0, -2], 'a force per length', '3 kN/m', ['kN/m', 'lbf/ft'], 15),
  stiffness: entry([1, 0, -2], 'a spring stiffness', '500 kN/m', ['kN/m', 'lbf/in'], 1e3),
  moment: entry([1, 2, -2], 'a moment', '2 kN*m', ['kN·m', 'lbf·ft'], 10),
  pressure: entry([1, -1, -2], 'a load on an area', '2.5 kN/m^2', ['kN/m²', 'psf'], 10),
  modulus: entry([1, -1, -2], 'a modulus', '210 GPa', ['GPa', 'ksi'], 1e7),
  stress: entry([1, -1, -2], 'a stress', '355 MPa', ['MPa', 'psi'], 1e6),
  density: entry([1, -3, 0], 'a density', '7850 kg/m^3', ['kg/m³', 'lb/ft³'], 2),
  mass: entry([1, 0, 0], 'a mass', '80 kg', ['kg', 'lb'], 1),
  frequency: entry([0, 0, -1], 'a frequency', '8 Hz', ['Hz', 'Hz'], 0),
};
export type Dimension = keyof typeof DIMENSIONS;

export const PURE_NUMBER: Powers = [0, 0, 0];
const ACCELERATION: Powers = [0, 1, -2];

/** The powers of a·bⁿ. */
export function combine(a: Powers, b: Powers, n: number): Powers {
  return [a[0] + n * b[0], a[1] + n * b[1], a[2] + n * b[2]];
}

export const samePowers = (a: Powers, b: Powers): boolean => a.every((power, i) => power === b[i]);

/** Whether `mass` becomes `weight` when it is multiplied by gravity. */
export const weighs = (mass: Powers, weight: Powers): boolean =>
  mass[0] === 1 && mass[2] === 0 && samePowers(combine(mass, ACCELERATION, 1), weight);

export function wanted(dimension: Dimension): string {
  const { noun, example } = DIMENSIONS[dimension];
  return `${noun} with its unit, such as "${example}"`;
}
