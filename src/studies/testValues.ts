// What to test next: what it would be worth to know one uncertain thing to be at its likely value.
import { beamAnalysis, type BeamAnalysis } from '../api/beamAnalysis.js';
import type { ModelName } from '../decision/models/model.js';
import { AGREEMENT } from '../numeric/tolerances.js';
import { beamNumbers, type Beam } from '../problems/beam/beam.js';
import type { Property } from '../problems/beam/model/numbers.js';
import {
  exactly,
  isExact,
  likelyValue,
  trapezoid,
  type Uncertain,
} from '../uncertainty/uncertain.js';

/** A material's property, or the scale of a load case. */
export type Tested = { of: Property; material: number } | { of: 'load'; loadCase: number };

export type TestValue = Tested & {
  /** The rise in the maximin's lower gain under each model; `safe` if only then there is a safe design. */
  saving: Record<'interval' | 'possibility', number | 'safe' | 'unsafe'>;
};

/** A survey can tell how heavy a load by span gets, but not that it is on every span at once. */
function known(number: Uncertain, bySpan = false): Uncertain {
  const likely = likelyValue(number);
  const least = number.cuts[0].min;
  return bySpan ? trapezoid(least, [likely, likely], likely) : exactly(likely);
}

function informedOf(beam: Beam, tested: Tested): Beam {
  if (tested.of === 'load') {
    const loadCase = beam.loadCases[tested.loadCase];
    return {
      ...beam,
      loadCases: beam.loadCases.with(tested.loadCase, {
        ...loadCase,
        scale: known(loadCase.scale, loadCase.bySpan),
      }),
    };
  }
  const material = beam.materials[tested.material];
  return {
    ...beam,
    materials: beam.materials.with(tested.material, {
      ...material,
      [tested.of]: known(material[tested.of]!),
    }),
  };
}

/** For each uncertain modulus, strength and load that bears on the beam, the most worthwhile first. */
export async function testValues(analysis: BeamAnalysis): Promise<TestValue[]> {
  const { beam } = analysis;
  const { labels, coefficients } = beamNumbers(beam);
  const all = labels.flatMap((label, k): Tested[] =>
    isExact(coefficients[k].number)
      ? []
      : [
          label.of === 'load'
            ? { of: 'load', loadCase: label.loadCase }
            : { of: label.of, material: label.material },
        ],
  );
  const worth = async (
    { optimiser, assess }: BeamAnalysis,
    model: ModelName,
  ): Promise<number | undefined> => {
    const x = await optimiser(model).maximin();
    return x && (await assess(model, x)).lowerGain;
  };
  const values: TestValue[] = [];
  for (const tested of new Map(all.map((one) => [JSON.stringify(one), one])).values()) {
    const informed = await beamAnalysis(informedOf(beam, tested), analysis.problem.cancellation);
    const saving = async (model: ModelName): Promise<number | 'safe' | 'unsafe'> => {
      const [before, after] = [await worth(analysis, model), await worth(informed, model)];
      if (after === undefined || before === undefined)
        return after === undefined ? 'unsafe' : 'safe';
      return after - before > AGREEMENT * Math.abs(before) ? after - before : 0;
    };
    values.push({
      ...tested,
      saving: { interval: await saving('interval'), possibility: await saving('possibility') },
    });
  }
  const size = (saving: TestValue['saving']['interval']): number =>
    saving === 'safe' ? Number.MAX_VALUE : saving === 'unsafe' ? -1 : saving;
  return values.sort(
    (a, b) =>
      size(b.saving.interval) - size(a.saving.interval) ||
      size(b.saving.possibility) - size(a.saving.possibility),
  );
}
