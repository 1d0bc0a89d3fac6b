import type { Load, Member } from '../../fem/member.js';
import type { Measure } from '../../units/display.js';
import { valueOf } from '../../units/quantity.js';
import type { Path } from '../error.js';
import type { BeamScenarioV3, AnyLoad } from '../format.js';
import type { Context } from './context.js';

type Holding = Pick<Member, 'supports' | 'hinges'>;

/** The keys that give a load its size, and what each measures. */
export const LOAD_SIZES: Record<string, Measure> = {
  force: 'force',
  moment: 'moment',
  intensity: 'intensity',
  endIntensity: 'intensity',
};

const isAxial = ({ type }: AnyLoad): boolean => type === 'axial' || type === 'hangingWeight';

/** Its loads say whether a member is a bar or a beam. */
export const memberKindOf = ({ loads }: Pick<BeamScenarioV3, 'loads'>): Member['kind'] =>
  loads.some(isAxial) ? 'bar' : 'beam';

/** Whether the loads are all along the member, or all across it. */
export function checkOneKind({ scenario, findings }: Context): boolean {
  const across = scenario.loads.filter((load) => !isAxial(load));
  if (memberKindOf(scenario) === 'beam' || across.length === 0) return true;
  const cure = across.every(({ type }) => type === 'selfWeight')
    ? 'Self-weight bends a beam; for the weight of a vertical bar, use hanging weight.'
    : 'Keep one kind, for either tension or bending.';
  findings.fault(['loads'], `Axial loads cannot be mixed with transverse ones. ${cure}`);
  return false;
}

function freeEnd({ length, findings }: Context, { supports }: Holding, path: Path): number {
  if (supports[0]?.at === 0 && supports.at(-1)!.at === length)
    findings.fault(
      path,
      'A bar that is held at both ends has no free end. Give the position of this load.',
    );
  return supports[0]?.at > 0 ? 0 : length;
}

function toLoad(
  context: Context,
  holding: Holding,
  entry: AnyLoad,
  path: Path,
  index: number,
): Load {
  const { length, findings } = context;
  const place = (text: string, key: string): number => context.place(text, [...path, key]);
  switch (entry.type) {
    case 'axial':
    case 'point': {
      const at =
        entry.at === undefined ? freeEnd(context, holding, [...path, 'at']) : place(entry.at, 'at');
      return { type: entry.type, case: index, force: valueOf(entry.force, 'force'), at };
    }
    case 'moment': {
      const at = place(entry.at, 'at');
      if (holding.hinges.includes(at))
        findings.fault(
          [...path, 'at'],
          'A hinge carries no moment. Move this one a little, to the side of the hinge that it acts on.',
        );
      return { type: 'moment', case: index, moment: valueOf(entry.moment, 'moment'), at };
    }
    case 'distributed': {
      const from = entry.from === undefined ? 0 : place(entry.from, 'from');
      const to = entry.to === undefined ? length : place(entry.to, 'to');
      if (from >= to)
        findings.fault(
          [...path, 'to'],
          'The load must end after it starts. Make "to" larger than "from".',
        );
      const intensity = valueOf(entry.intensity, 'intensity');
      const endIntensity = valueOf(entry.endIntensity ?? entry.intensity, 'intensity');
      return { type: 'distributed', case: index, intensity, endIntensity, from, to };
    }
    default:
      return { type: entry.type, case: index };
  }
}

/** `cases` has the index of each load's case. */
export function toLoads(context: Context, holding: Holding, cases: number[]): Load[] {
  return context.scenario.loads.map((entry, i) =>
    toLoad(context, holding, entry, ['loads', i], cases[i]),
  );
}
