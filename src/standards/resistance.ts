// What a material's standard provides. Each resistance comes with the lines that lead to it.

import type { Grade, MaterialKind } from '../catalogue/material.js';
import type { Section } from '../fem/section.js';
import type { Measure } from '../units/display.js';
import type { Action, Combination, Rules } from './rules.js';

export interface Piece {
  kind: MaterialKind;
  grade?: Grade;
  section: Section;
}

/** One segment, in one bay, under one combination. */
export interface Subject extends Piece {
  rules: Rules;
  combination: Combination;
  /** The characteristic or reference strength that this check uses. */
  strength: number;
  /** The bay's length. */
  span: number;
  hogging: boolean;
}

/**
 * One step of a working. The label may end in a clause, in brackets. The formula is a symbol, which words and a colon
 * may lead, and "=" and an expression may follow. The sheet puts the values of earlier lines into that.
 */
export type Line = [label: string, formula: string, value: number, measure?: Measure];

export interface Resistance {
  value: number;
  lines: Line[];
  /** A proportion that the rules reach only so far. The utilisation is at least its ratio to that limit. */
  slenderness?: Slenderness;
}

export interface Slenderness {
  ratio: number;
  /** What is wrong once the ratio passes 1. */
  reason: string;
}

export interface Seating {
  length: number;
  /** How far the beam goes on past the support's centre, each way. */
  beyond: [number, number];
  /** To the nearest other support. */
  spacing: number;
}

export interface UnbracedLength {
  length: number;
  /** The moment's magnitude: at its largest, and at the quarter points unless an end is free. */
  largest: number;
  quarters?: number[];
  modulus: number;
}

/** Each gives the share that buckling leaves of the bending resistance, in lines that follow on from that. The least counts. */
export interface BucklingRules {
  /** From α_cr times the segment's largest moment. */
  byCriticalMoment?(subject: Subject, criticalMoment: number): Resistance;
  byUnbracedLength?(subject: Subject, unbraced: UnbracedLength): Resistance;
  /** α_cr is taken at this share of the moduli. */
  modulusShare?: number;
}

export interface MaterialRules {
  name: string;
  /** Why these rules do not reach such a piece, with the cure. */
  refusal?(piece: Piece, rules: Rules): string | undefined;
  bending(subject: Subject): Resistance;
  shear(subject: Subject): Resistance;
  /** The share that is left of the bending resistance where shear has this utilisation. */
  bendingWithShear?(subject: Subject, shearUtilisation: number): number;
  buckling(piece: Piece, topEdgeHeld: boolean): BucklingRules;
  tension?(subject: Subject): Resistance;
  bearing?(subject: Subject, seating: Seating): Resistance;
}

/** The value is that of the last line. */
export const resistanceOf = (lines: Line[], slenderness?: Slenderness): Resistance => ({
  value: lines[lines.length - 1][2],
  lines,
  slenderness,
});

export function symbolOf([, formula]: Line): string {
  const end = formula.includes(' = ') ? formula.indexOf(' = ') : formula.length;
  return formula.slice(formula.lastIndexOf(' ', end - 1) + 1, end);
}

/** The values of a section's symbols, as lines with no label. */
export function sectionLines(section: Section): Line[] {
  const { width, height, web, flange, sectionModulus, plasticModulus } = section;
  const sizes = {
    b: width,
    h: height,
    d: height,
    t: web,
    t_w: web,
    t_f: flange,
    r: section.radius ?? 0,
  };
  const groups: [Measure, Record<string, number | undefined>][] = [
    ['small', sizes],
    ['area', { A: section.area, A_τ: section.shearArea }],
    ['sectionModulus', { W: sectionModulus, S: sectionModulus, Z: plasticModulus }],
    ['inertia', { I_y: section.lateralInertia, J: section.torsionConstant }],
    ['warpingConstant', { C_w: section.warpingConstant }],
  ];
  return groups.flatMap(([measure, values]) =>
    Object.entries(values).flatMap(([symbol, value]): Line[] =>
      value === undefined ? [] : [['', symbol, value, measure]],
    ),
  );
}

export const strengthLine = (symbol: string, { strength }: Subject): Line => [
  'Strength',
  symbol,
  strength,
  'stress',
];

/** Lines that are factors, without those that are 1. */
export const factorLines = (lines: Line[]): Line[] => lines.filter((line) => line[2] !== 1);

export const productOf = (lines: Line[]): number =>
  lines.reduce((product, line) => product * line[2], 1);

export const actionsIn = ({ rules, combination }: Subject): Action[] =>
  rules.actions.filter((_, c) => combination.factors[c] !== 0);

/** An I-shape without a root radius is welded. */
export const isRolled = ({ shape, radius }: Section): boolean => shape === 'I' && Boolean(radius);

/** In pascals. */
export const PSI = 6894.757293168361;
