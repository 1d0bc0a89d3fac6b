// A stretch of one element. A polynomial there is a weighted mean of its Bernstein coefficients, so what
// bounds those few responses bounds every station between, and no grid of stations is needed.
import type { Station } from '../../../fem/adjoint.js';
import type { Quantity } from '../../../fem/element.js';
import type { Mesh } from '../../../fem/mesh.js';
import { bernsteinPowers } from '../../../numeric/polynomial.js';

export interface Stretch {
  quantity: Quantity;
  element: number;
  from: number;
  to: number;
}

/** Under an even load. One that varies adds 1. */
const DEGREES = { displacement: 4, moment: 2, shear: 1 };

export function stretchesOf({ elements }: Mesh, quantity: Quantity): Stretch[] {
  return elements.map(({ length }, element) => ({ quantity, element, from: 0, to: length }));
}

/** The first and the last are the stretch's two ends. */
export function coefficientsOf(
  { elements, layout }: Mesh,
  { quantity, element, from, to }: Stretch,
): Station[] {
  const { mark, bending } = elements[element];
  const varies = layout.cases.some(({ slopes }) => slopes[mark] !== 0);
  // Without bending, the displacement is of the moment's degree.
  const degree = DEGREES[quantity === 'displacement' && bending === 0 ? 'moment' : quantity];
  return bernsteinPowers(degree + Number(varies), from, to).map((powers) => ({
    quantity,
    element,
    powers,
  }));
}

export function halvesOf(stretch: Stretch): Stretch[] {
  const middle = (stretch.from + stretch.to) / 2;
  return [
    { ...stretch, to: middle },
    { ...stretch, from: middle },
  ];
}
