import balcony from '../../scenarios/balcony.json';
import bracedBeamUs from '../../scenarios/braced-beam-us.json';
import cantilever from '../../scenarios/cantilever.json';
import flatRoof from '../../scenarios/flat-roof.json';
import floorBeam from '../../scenarios/floor-beam.json';
import gradedTimber from '../../scenarios/graded-timber.json';
import hangerUs from '../../scenarios/hanger-us.json';
import hangingRod from '../../scenarios/hanging-rod.json';
import joistSizing from '../../scenarios/joist-sizing.json';
import mixedKnowledge from '../../scenarios/mixed-knowledge.json';
import noCorner from '../../scenarios/no-corner.json';
import noSafeDesign from '../../scenarios/no-safe-design.json';
import oldJoist from '../../scenarios/old-joist.json';
import overhang from '../../scenarios/overhang.json';
import paperBar from '../../scenarios/paper-bar.json';
import printedLink from '../../scenarios/printed-link.json';
import productMix from '../../scenarios/product-mix.json';
import routes from '../../scenarios/routes.json';
import steelBeamUs from '../../scenarios/steel-beam-us.json';
import steelBeam from '../../scenarios/steel-beam.json';
import tieRod from '../../scenarios/tie-rod.json';
import toy from '../../scenarios/toy.json';
import twoSpanFloor from '../../scenarios/two-span-floor.json';
import type { ScenarioV3 } from './format.js';

export interface Preset {
  /** Its name on the command line, and that of its file in scenarios/. */
  id: string;
  group: string;
  scenario: ScenarioV3;
}

const GROUPS = {
  Bars: {
    'paper-bar': paperBar,
    'no-safe-design': noSafeDesign,
    'tie-rod': tieRod,
    'hanging-rod': hangingRod,
    'hanger-us': hangerUs,
    'printed-link': printedLink,
    'graded-timber': gradedTimber,
    'mixed-knowledge': mixedKnowledge,
  },
  'By a standard': {
    'flat-roof': flatRoof,
    balcony,
    'braced-beam-us': bracedBeamUs,
    'old-joist': oldJoist,
  },
  'Choosing a size': {
    'joist-sizing': joistSizing,
    'two-span-floor': twoSpanFloor,
    'steel-beam': steelBeam,
    'steel-beam-us': steelBeamUs,
  },
  'Beams in segments': { 'floor-beam': floorBeam, cantilever, overhang, 'no-corner': noCorner },
  'Other problems': { toy, 'product-mix': productMix, routes },
};

/** In menu order. The first is the default. */
export const PRESETS: Preset[] = Object.entries(GROUPS).flatMap(([group, members]) =>
  Object.entries(members).map(([id, scenario]) => ({
    id,
    group,
    scenario: scenario as ScenarioV3,
  })),
);
