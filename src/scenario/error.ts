export interface Fault {
  /** The path of the field, such as `materials.steel.modulus.min`; empty for the file as a whole. */
  field: string;
  /** What is wrong, and the cure. */
  message: string;
  /** Given for syntax errors. */
  line?: number;
}

export type Path = readonly (string | number)[];

export function fieldName(path: Path): string {
  return path
    .map((key, i) => (typeof key === 'number' ? `[${key}]` : i === 0 ? key : `.${key}`))
    .join('');
}

export function describeFault({ field, message, line }: Fault): string {
  const place = line === undefined ? field : `line ${line}`;
  return place ? `${place}: ${message}` : message;
}

/** Bad input, with every fault that was found in it. */
export class ScenarioError extends Error {
  override readonly name = 'ScenarioError';
  readonly faults: Fault[];

  constructor(faults: Fault[]) {
    super(faults.map(describeFault).join('\n'));
    this.faults = faults;
  }
}

export function refuse(field: string, message: string): never {
  throw new ScenarioError([{ field, message }]);
}

/** Gathers the faults of one scenario: the first for each field, and no more than anyone would read. */
export interface Findings {
  faults: Fault[];
  warnings: Fault[];
  fault(path: Path, message: string): void;
  warn(path: Path, message: string): void;
}

const MOST_FAULTS = 100;

export function createFindings(): Findings {
  const faults: Fault[] = [];
  const warnings: Fault[] = [];
  return {
    faults,
    warnings,
    fault(path, message) {
      const field = fieldName(path);
      if (faults.every((fault) => fault.field !== field)) faults.push({ field, message });
      if (faults.length >= MOST_FAULTS) {
        throw new ScenarioError([
          ...faults,
          { field: '', message: `Stopped after ${MOST_FAULTS} faults.` },
        ]);
      }
    },
    warn: (path, message) => void warnings.push({ field: fieldName(path), message }),
  };
}
