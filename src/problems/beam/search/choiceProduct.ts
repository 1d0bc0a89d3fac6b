// A beam's choices at fixed lengths, as a product. By virtual work each segment adds its own term to a
// displacement, and its stress is its own force over its own resistance. In a determinate beam whose weight
// does not follow the choices, no force depends on them, so those cuts are exact.
import type { Design } from '../../../decision/core/design.js';
import { leastExcess } from '../../../decision/core/leastExcess.js';
import type { Reach } from '../../../decision/core/problem.js';
import { isWeight, type SegmentProperties } from '../../../fem/member.js';
import { SLACK } from '../../../numeric/tolerances.js';
import { bestBy, indices, sum } from '../../../numeric/vector.js';
import {
  designOf,
  optionsOf,
  type CuttingPlane,
  type Option,
  type Product,
} from '../../../optimise/discrete/product.js';
import { pointBox, type Box } from '../../../uncertainty/box.js';
import type { Beam } from '../beam.js';
import { kindOf } from '../limits/limit.js';
import { Peak } from '../limits/response/responseLimit.js';
import { weightIf } from '../limits/response/scaledResponse.js';
import { mechanicsOf } from '../mechanics.js';
import { waysOf, type Segment } from '../model/beam.js';
import type { Setting } from '../model/prepared.js';
import { gainPerMetre, segmentProperties } from '../model/segments.js';

interface SegmentOption extends Option {
  segment: Segment;
  properties: SegmentProperties;
}

/** A displacement this far under its limit gives no cut. */
const SLACK_MODE = 0.3;

function segmentOptions(
  beam: Beam,
  { numbers }: Setting,
  i: number,
  length: number,
): SegmentOption[] {
  return waysOf(beam, i).map(({ segment, picks }) => ({
    segment,
    picks,
    gain: length * gainPerMetre(beam, segment),
    properties: segmentProperties(beam, segment, numbers.indexOf('modulus', i, segment.material)),
  }));
}

export function choiceProduct(beam: Beam, setting: Setting, lengths: number[]): Product {
  const { numbers, whole } = setting;
  const parts = lengths.map((length, i) => segmentOptions(beam, setting, i, length));

  /** `worst` tells whether each option is taken at its worst in the box, or at its best. */
  function displacementCut(peak: Peak, own: number[], box: Box, worst: boolean): CuttingPlane {
    const work = peak.segmentWork();
    const effect = (
      { bending, shear, exactShear }: SegmentProperties,
      i: number,
      c: number,
    ): number =>
      (work[i].bending * bending + work[i].shear * shear) * c + work[i].shear * exactShear;
    const weights = parts.map((options, i) =>
      options.map(({ properties, segment }) => {
        const k = properties.compliance;
        // One batch has one modulus, so its segments cannot each take their own worse end.
        if (worst && beam.materials[segment.material].oneBatch)
          return effect(properties, i, peak.point[k]);
        return (worst ? Math.max : Math.min)(
          effect(properties, i, box.lo[k]),
          effect(properties, i, box.hi[k]),
        );
      }),
    );
    const now = sum(
      own.map((o, i) =>
        effect(parts[i][o].properties, i, peak.point[parts[i][o].properties.compliance]),
      ),
    );
    return { weights, bound: 1 + SLACK - (peak.value - now) };
  }

  /** Rules out the options of one segment that cannot bear its force. */
  function stressCut(
    { zone, value, weight, scaled }: Peak,
    box: Box,
    worst: boolean,
  ): CuttingPlane {
    const force = value / Math.abs(weight);
    const tooWeak = parts[zone.segment].map(({ segment }) =>
      Number(force * weightIf(scaled, segment, zone, worst ? box.hi : box.lo) > 1 + SLACK),
    );
    return { weights: parts.map((_, i) => (i === zone.segment ? tooWeak : undefined)), bound: 0 };
  }

  function cuts(x: Design, box: Box, reach: Reach): CuttingPlane[] {
    const limits = mechanicsOf(beam, x.slice(lengths.length), setting).limitStates(lengths);
    const own = optionsOf(product, x);
    // Creep puts other factors on a wooden design than on a steel one, so neither bounds the other.
    const givesPlanes = beam.limits.map(
      (limit) =>
        kindOf(limit).quantity(limit, beam) && !(limit.kind === 'displacement' && limit.withCreep),
    );
    const optional = limits.flatMap((limit) =>
      limit.always || reach === 'everywhere' ? [] : limit.modes(box, SLACK_MODE),
    );
    const best = pointBox(leastExcess(optional, box).point);
    return limits.flatMap((limit, i) => {
      const worst = limit.always || reach === 'everywhere';
      const range = limit.always ? whole : box;
      // A limit that gives no plane is still checked, and each design that breaks it is excluded.
      if (!givesPlanes[i]) return [];
      return limit
        .modes(worst ? range : best, limit.jumps ? 0 : SLACK_MODE)
        .filter((mode) => mode instanceof Peak)
        .map((peak) =>
          peak.scaled.strength
            ? stressCut(peak, range, worst)
            : displacementCut(peak, own, range, worst),
        )
        .filter(({ weights }) => weights.some((row) => row?.some((weight) => weight !== 0)));
    });
  }

  const weightFollows =
    beam.loads.some(isWeight) &&
    parts.some((options) =>
      options.some(({ properties }) => properties.weight !== options[0].properties.weight),
    );
  const forcesFixed = setting.primary().redundants.count === 0 && !weightFollows;
  const product: Product = {
    values: lengths,
    sizes: beam.choices.map(({ options }) => options.length),
    parts,
    strongest: [],
    cuts,
    // Where a load is uncertain, the point at which a design holds best differs from one to the next.
    validCuts: (reach) =>
      forcesFixed && (reach === 'everywhere' || numbers.scales.every((k) => k < 0)),
  };
  const stiffness = ({ properties: { bending, shear, compliance } }: SegmentOption): number =>
    -(bending || shear) * whole.hi[compliance];
  product.strongest = designOf(
    product,
    parts.map((options) => bestBy(indices(options.length), (o) => stiffness(options[o]))),
  );
  return product;
}
