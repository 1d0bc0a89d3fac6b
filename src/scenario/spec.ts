import type { Beam } from '../problems/beam/beam.js';
import type { Program } from '../problems/linear/program.js';
import type { Graph } from '../problems/path/graph.js';

/** A checked scenario in SI: what the solvers take. */
export type Spec = Beam | Program | Graph;
