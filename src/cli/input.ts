import { createReadStream, existsSync, statSync } from 'node:fs';
import { meantBy } from '../catalogue/spelling.js';
import { quote } from '../units/quote.js';
import { describeFault, refuse, type Fault } from '../scenario/error.js';
import { LIMITS } from '../scenario/limits.js';
import { PRESETS } from '../scenario/presets.js';
import { checkScenario, readData, type Checked } from '../scenario/read.js';
import { display, systemOf, type Display, type UnitSystem } from '../units/display.js';
import { tell } from './terminal.js';

export interface OutputFlags {
  units?: UnitSystem;
  json?: boolean;
}

export const unitsFor = (scenario: object, { units }: OutputFlags): Display =>
  display(units ?? systemOf(scenario));

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function refuseFile(verb: string, path: string, error: unknown): never {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return refuse('', `Cannot ${verb} ${JSON.stringify(path)}: ${REASONS[code] ?? message}.`);
}

/** A file, or standard input for "-". It stops just past the limit, which the reader then refuses. */
export async function readBytes(path: string, limit: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit) break;
    }
  } catch (error) {
    refuseFile('read', path, error);
  }
  return Buffer.concat(chunks);
}

const warn = (warning: Fault): void => tell(`Warning: ${describeFault(warning)}`);

async function dataOf(file: string): Promise<unknown> {
  const preset = PRESETS.find(({ id }) => id === file);
  const present = file === '-' || existsSync(file);
  if (preset && !(present && statSync(file).isFile())) return preset.scenario;
  if (!present) {
    const meant = meantBy(
      file,
      PRESETS.map(({ id }) => id),
    );
    const hint = meant ? ` Did you mean the preset ${quote(meant)}?` : '';
    refuse(
      '',
      `There is no file or preset called ${JSON.stringify(file)}.${hint} "credal-beam presets" lists the presets.`,
    );
  }
  return readData(await readBytes(file, LIMITS.scenarioBytes), warn);
}

/** FILE is a path, "-" or a preset's name. */
export async function loadScenario(file: string): Promise<Checked> {
  const checked = checkScenario(await dataOf(file));
  checked.warnings.forEach(warn);
  return checked;
}
