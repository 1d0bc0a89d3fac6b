// Colours that stay apart under the common kinds of colour blindness: Okabe and Ito's for materials,
// and ones after Paul Tol for models. A material or a model keeps its colour everywhere.
import type { ModelName } from '../decision/models/model.js';
import type { Beam } from '../problems/beam/beam.js';

export interface Palette {
  paper: string;
  ink: string;
  muted: string;
  faint: string;
  danger: string;
  models: Record<ModelName, string>;
}

export const LIGHT: Palette = {
  paper: '#ffffff',
  ink: '#1c2430',
  muted: '#586374',
  faint: '#aeb7c4',
  danger: '#b8321a',
  models: {
    interval: '#40359c',
    possibility: '#b02e7c',
    probability: '#117733',
    pbox: '#10727c',
    contaminated: '#806400',
    mixed: '#8c4a1f',
  },
};

export const DARK: Palette = {
  paper: '#1a2029',
  ink: '#e7ebf1',
  muted: '#a3adbd',
  faint: '#566173',
  danger: '#ff8f78',
  models: {
    interval: '#a9a3ff',
    possibility: '#f58ac6',
    probability: '#6fcf8d',
    pbox: '#5fd0da',
    contaminated: '#ddcc77',
    mixed: '#e0a274',
  },
};

const MATERIALS = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#d9cb2a',
  '#8a8f98',
];

export function defaultColour(index: number): string {
  return MATERIALS[index] ?? `hsl(${Math.round(index * 137.5) % 360}, 50%, 52%)`;
}

export function materialColour({ materials }: Beam, index: number): string {
  return materials[index].colour ?? defaultColour(index);
}
