import { MODEL_NAMES, type ModelName } from '../../decision/models/model.js';
import { MODEL_WORDS } from '../../report/words.js';

type Explanation = [title: string, text: string];

const MODELS = Object.fromEntries(
  MODEL_NAMES.map((name) => [
    name,
    [`${MODEL_WORDS[name].title} model`, MODEL_WORDS[name].meaning],
  ]),
) as Record<ModelName, Explanation>;

const TERMS = {
  rules: [
    'Rules',
    'The checks are derived from this standard each time, from the kinds of your load cases and materials. Passing them is not compliance with a code.',
  ],
  usual: [
    'The usual calculation',
    'What a span table or a hand calculation gives: the worst loads and the least strengths, but the mean modulus. About half of all pieces are less stiff than that. Only the buckling of wood takes the least modulus.',
  ],
  loadSharing: [
    'Load sharing',
    'Like members, close together and joined by a deck, help their weakest. The standards then allow 10% to 15% more strength.',
  ],
  incised: [
    'Incised',
    'Lumber that is cut with small slits to take its preservative, as most treated Douglas fir and Hem-Fir is. It loses a fifth of its strength.',
  ],
  restraint: [
    'Buckling sideways',
    'An edge in compression can buckle sideways unless it is held. Sagging compresses the top edge; hogging and uplift compress the bottom one. A load on top makes it worse.',
  ],
  clamped: [
    'Clamped',
    'It also stops the beam from turning in plan, and the section from warping. Few connections do.',
  ],
  maximin: [
    'Maximin',
    'The design with the best result that you can count on. On the ranges alone, that is the best one that passes for every value in them. With the likely values, a failure counts as its cost, and its chance is taken at the worst that they allow.',
  ],
  maximal: [
    'Maximal',
    'A design that cannot be ruled out: no other does better however the unknown chances fall. One that is beaten loses to its rival by at least the amount shown, on average. "No rival found" is the result of a search, not a proof.',
  ],
  chance: [
    'Chance of holding',
    'With incomplete knowledge a chance is itself a range. "At least" gives its low end (the lower probability), and "at most" its high end. No chance counts a value outside your ranges.',
  ],
  utilisation: [
    'Share of the limit (utilisation)',
    'How much of what is allowed is used, at the worst place and for the worst values in your ranges. Up to 100% passes, and the tick marks that. "Likely", the darker part of the bar, is at the middle of each likely range, so it may take only part of a live load. A ✓ is proved for every value in the ranges.',
  ],
  limit: [
    'Limit',
    'The most that the beam may move: a length, a share of each span or overhang (L/300), or the lesser of two, as in min(L/360, 20 mm).',
  ],
  penalty: [
    'Penalty',
    'What a design is worth if it exceeds the limit and is scrap. For cost or mass it is so many times that of a design. It must be worse than any design that holds. The harsher it is, the less risk is worth taking.',
  ],
  likely: [
    'Likely value',
    'The value, or the range of values, that would not surprise you at all. Possibility falls from 1 there to 0 at min and max.',
  ],
  cut: [
    'Cut',
    'The moduli whose possibility is at least some level. The modulus lies outside that cut with a chance of at most the level.',
  ],
  distribution: [
    'Distribution',
    'Used by the probability, p-box, contaminated and mixed models. It is cut off at min and max.',
  ],
  spacing: [
    'Beam spacing',
    'The width of floor or roof that this beam carries. Each area load on it is its pressure times this.',
  ],
  loadCase: [
    'Load case',
    'Loads that vary together, and that a check gives one factor. Dead loads are always there; live loads come and go.',
  ],
  pattern: [
    'Pattern loading',
    'A live load may stand on some spans and not on others. That can bend a continuous beam more than a full load does, so every check takes the pattern that hurts most.',
  ],
  factors: [
    'Load factors',
    'This check multiplies the loads of each case by its factor, as in 1.35 × dead + 1.5 × live. A case with no factor is left out.',
  ],
  always: [
    'What a bolder design may risk',
    'The recommended design passes every check across your ranges. One that trusts the likely values may take a small chance of failing a check to save money, but only where you allow it. Strength checks do not allow it at first.',
  ],
  shearModulus: [
    'Shear modulus',
    'Giving one adds shear deformation to the deflection. It may be a share of the modulus: about E/16 for timber, and E/2.6 for steel.',
  ],
  oneBatch: [
    'One batch',
    'All segments of this material share one modulus, so their risks do not average out.',
  ],
  assurance: [
    'Required assurance',
    'Adds the best design that meets the limit with a lower probability of at least this, whatever the penalty.',
  ],
  governing: [
    'Where it moves most',
    'The moduli and the loads, each within its range, at which this design moves most. A check may have another worst case: see its row.',
  ],
  cutList: [
    'Cut list',
    'The lengths in whole steps. They add up to the total, and are rounded towards the stiff side so that a safe design stays safe.',
  ],
  map: [
    'Map of maximal designs',
    'Each mark is a design. It cannot be ruled out (it is maximal) if no other design does better however the unknown chances fall. Marks are placed near the best designs and where the verdict changes.',
  ],
  testing: [
    'What to test next',
    'What each answer would gain, its risk included, if tests showed that a modulus, a strength or a load is exactly its likely value.',
  ],
} satisfies Record<string, Explanation>;

export const GLOSSARY = { ...MODELS, ...TERMS };
export type Term = keyof typeof GLOSSARY;
