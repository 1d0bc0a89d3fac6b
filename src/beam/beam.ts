// A beam scenario as plain SI data, already checked. Positions run from 0 at the left end.
import type { Treatment, Uncertain } from '../uncertainty/uncertain.js';

/** A property that was not given is unknown. The reader refuses a beam that lacks one that it needs. */
export interface Section {
  shape: 'general' | 'rectangle' | 'circle' | 'tube';
  area?: number;
  /** Second moment of area. */
  inertia?: number;
  /** The greatest bending stress is M over this. */
  sectionModulus?: number;
  /** The greatest shear stress is V over this. */
  shearArea?: number;
  /** Outer size. For a general section it is that of a rectangle as stiff, and gives no stress. */
  width: number;
  height: number;
}

export interface Material {
  name: string;
  modulus: Uncertain;
  /** 0 when not given. */
  density: number;
  colour?: string;
  oneBatch: boolean;
  treatAs: Treatment;
}

export interface Segment {
  /** An index into the beam's materials. */
  material: number;
  section: Section;
  minLength: number;
  /** Never more than the beam's length. */
  maxLength: number;
  /** Its own, or else its material's; 0 when neither is given. */
  costPerMetre: number;
}

/** Tension, downward and anticlockwise are positive. */
export type Load =
  | { type: 'axial'; force: number }
  | { type: 'point'; force: number; at: number }
  | { type: 'distributed'; intensity: number; from: number; to: number }
  | { type: 'moment'; moment: number; at: number }
  | { type: 'selfWeight' };

export interface Support {
  type: 'fixed' | 'pin' | 'roller';
  at: number;
}

export interface Beam {
  problem: 'beam';
  name: string;
  description: string;
  /** What the limit bounds: a bar's elongation, or a bent beam's deflection. */
  response: 'elongation' | 'deflection';
  limit: number;
  length: number;
  loads: Load[];
  /** In order of position: one that holds a bar's end or clamps a beam, or two that carry a span. */
  supports: Support[];
  materials: Material[];
  segments: Segment[];
  /** The gain is the length of one material (by index), or minus the cost. */
  objective: { type: 'length'; material: number } | { type: 'cost' };
  /** The gain of a design that fails: minus the failure cost under a cost objective. */
  penalty: number;
  contamination: number;
  designs: { name: string; lengths: number[] }[];
}

/** What a metre of each segment adds to the gain. */
export function gainPerMetre({
  segments,
  objective,
}: Pick<Beam, 'segments' | 'objective'>): number[] {
  return segments.map(({ material, costPerMetre }) =>
    objective.type === 'cost' ? -costPerMetre : Number(material === objective.material),
  );
}

/** Equal for beams that differ only in their words or their own designs. */
export function beamKey(beam: Beam): string {
  return JSON.stringify({ ...beam, name: '', description: '', designs: [] });
}

/** Equal for segments of which a metre stretches and costs the same. */
export function segmentKind({ material, section, costPerMetre }: Segment): string {
  return `${material} ${section.area} ${costPerMetre}`;
}
