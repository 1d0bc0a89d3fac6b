const MB = 1024 * 1024;

export const LIMITS = {
  scenarioBytes: 2 * MB,
  tableBytes: 20 * MB,
  depth: 12,
  segments: 200,
  materials: 50,
  loads: 200,
  supports: 50,
  hinges: 50,
  loadCases: 20,
  /** Under rules. */
  variableCases: 8,
  /** Counting each point of `every`. */
  restraints: 200,
  loadTests: 20,
  limits: 50,
  /** The options of one choice. */
  oneOf: 1000,
  /** Uncertain load scales, with one for each bay of a case that varies by span. */
  scales: 100,
  /** Pairs of a material and a section, summed over the segments. */
  pairs: 20_000,
  designs: 1000,
  cuts: 200,
  results: 10_000,
  variables: 500,
  constraints: 500,
  edges: 50_000,
};

export const FORMAT_VERSION = 3;

export function tooLarge(what: string, bytes: number): string {
  return `${what} is larger than the limit of ${bytes / MB} MB.`;
}
