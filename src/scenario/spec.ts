import type { Beam } from '../beam/beam.js';
import type { Program } from '../linear/program.js';
import type { Graph } from '../path/graph.js';

/** A checked scenario in SI: what the solvers take. */
export type Spec = Beam | Program | Graph;
