// A beam made ready for the solvers.
import type { PrimaryStructure, Structure } from '../../../fem/forceMethod.js';
import type { SegmentProperties } from '../../../fem/member.js';
import type { Layout } from '../../../fem/mesh.js';
import type { Box } from '../../../uncertainty/box.js';
import type { BeamModel } from './beam.js';
import type { BeamNumbers } from './numbers.js';

/** What no choice of section or material changes. */
export interface Setting {
  numbers: BeamNumbers;
  whole: Box;
  layout: Layout;
  primary(): PrimaryStructure;
}

/** With every choice made, so that only its lengths are open. */
export interface Prepared extends Setting {
  beam: BeamModel;
  properties: SegmentProperties[];
}

/** With its lengths too. */
export interface Meshed {
  lengths: readonly number[];
  structure: Structure;
}
