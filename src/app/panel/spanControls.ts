// Spans: how the member is loaded, how long it is, and what holds it.
import type { BeamScenarioV3 } from '../../scenario/format.js';
import { formatNumber } from '../../units/format.js';
import { readQuantity, valueOf } from '../../units/quantity.js';
import { setAction } from '../state/action.js';
import { editBeam } from '../state/edit.js';
import {
  along,
  isBar,
  setBeamLength,
  setSpan,
  supportPositions,
  supportsOf,
} from '../state/layout.js';
import { mention } from '../state/store.js';
import { choice, folder, type Control } from './controls.js';
import type { Fields } from './fields.js';
import { supportControls } from './supportControls.js';
import { inQuestion } from './typed.js';
import { questionOn } from './usual.js';

/** Each with the type of its support at the left end, and at the right. */
const LAYOUTS = {
  left: ['Fixed at the left', 'fixed', undefined],
  right: ['Fixed at the right', undefined, 'fixed'],
  both: ['Fixed at both ends', 'fixed', 'fixed'],
  span: ['Pin and roller', 'pin', 'roller'],
  propped: ['Fixed and roller', 'fixed', 'roller'],
} as const;
type Layout = keyof typeof LAYOUTS;

function layoutSupports(scenario: BeamScenarioV3, layout: Layout): BeamScenarioV3['supports'] {
  const [, ...types] = LAYOUTS[layout];
  return types.flatMap((type, end) => (type ? [{ type, at: along(scenario, end) }] : []));
}

function layoutChoice({ scenario }: Fields): Control {
  const key = (supports: BeamScenarioV3['supports'] = []): string =>
    supports.map(({ type, at }) => type + formatNumber(valueOf(at, 'length'), 9)).join();
  const offered = (Object.keys(LAYOUTS) as Layout[]).slice(0, isBar(scenario) ? 3 : undefined);
  const layout = offered.find(
    (one) => key(layoutSupports(scenario, one)) === key(supportsOf(scenario)),
  );
  const hangs = scenario.loads.some(({ type }) => type === 'hangingWeight');
  const options = offered.map((one): [string, string] => [
    one,
    hangs && one === 'left' ? 'Hung from the top' : LAYOUTS[one][0],
  ]);
  return choice(
    'layout',
    'Supports',
    layout ?? '',
    layout ? options : [['', 'As listed below'], ...options],
    (next) =>
      editBeam((copy) => {
        copy.supports = layoutSupports(copy, next as Layout);
        delete copy.hinges;
      }),
  );
}

/** The scenario holds positions, not spans, so a span that cannot be read is turned down on the spot. */
function spanFields(fields: Fields): Control[] {
  const { scenario } = fields;
  const positions = supportPositions(scenario);
  const spans = positions.slice(1).map((to, i) => to - positions[i]);
  if (spans.length < 2 || !spans.every((span) => span > 0)) return [];
  if (!(valueOf(scenario.length, 'length') > 0)) return [];
  return spans.map((span, i) =>
    fields.quantity(['spans', i], `Span ${i + 1}`, 'span', {
      value: along(scenario, span / valueOf(scenario.length, 'length')),
      store: (copy, text) => setSpan(copy, i, valueOf(text, 'length')),
      accepts(text) {
        const reading = readQuantity(String(text), 'length');
        if ('value' in reading && reading.value > 0) return true;
        const asked = inQuestion(String(text));
        const unread = 'problem' in reading ? reading.problem : 'It must be greater than zero.';
        const reason = asked ? questionOn(asked) : unread;
        mention(`Span ${i + 1} stays as it was. ${fields.reworded(reason)}`);
        return false;
      },
    }),
  );
}

export function spanControls(fields: Fields): Control[] {
  const { scenario, units } = fields;
  const count = supportsOf(scenario).length + (scenario.hinges?.length ?? 0);
  return [
    choice(
      'action',
      'Loaded in',
      isBar(scenario) ? 'tension' : 'bending',
      { tension: 'Tension', bending: 'Bending' },
      (action) => editBeam((copy) => setAction(copy, action === 'bending', units)),
    ),
    fields.quantity(['length'], 'Length', 'span', {
      store: (copy, length) => setBeamLength(copy, String(length)),
    }),
    ...spanFields(fields),
    layoutChoice(fields),
    ...(isBar(scenario) && !scenario.supports && !scenario.hinges
      ? []
      : [
          folder(
            'supports',
            `${isBar(scenario) ? 'Each support' : 'Supports and hinges'} (${count})`,
            () => supportControls(fields),
          ),
        ]),
  ];
}
