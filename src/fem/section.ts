// A cross-section, for bending about its strong axis.

/** A property that was not given is unknown. The reader refuses a beam that lacks one that it needs. */
export interface Section {
  shape: 'general' | 'rectangle' | 'circle' | 'tube' | 'I' | 'box';
  /** Of a standard section, such as "IPE 200". */
  name?: string;
  /** As the scenario writes it, which is how a design's choice of it is given. */
  written?: string | Record<string, string>;
  area?: number;
  /** Second moment of area. */
  inertia?: number;
  /** The greatest bending stress is M over this. */
  sectionModulus?: number;
  /** The greatest shear stress is V over this. */
  shearArea?: number;
  /** The shear strain is V over G times this. */
  effectiveShearArea?: number;
  plasticModulus?: number;
  /** About the weak axis; Saint-Venant's constant; and that of warping. Plies add their own. */
  lateralInertia?: number;
  torsionConstant?: number;
  warpingConstant?: number;
  /** The true depth of a general section. That of any other is its `height`. */
  depth?: number;
  /** So many pieces side by side make up its `width`. */
  plies?: number;
  /** Outer size. For a general section it is that of a rectangle as stiff, and gives no stress. */
  width: number;
  height: number;
  /** Thicknesses: of a tube's wall or a box's or an I's web, and of the flanges. Then an I's root radius. */
  web?: number;
  flange?: number;
  radius?: number;
}

/** Saint-Venant's series, with sides a ≥ b: (a·b³/3)(1 − (192b/π⁵a) Σ tanh(nπa/2b)/n⁵) over odd n. */
function rectangleTorsion(width: number, height: number): number {
  const [a, b] = [Math.max(width, height), Math.min(width, height)];
  let series = 0;
  for (let n = 1; n < 60; n += 2) series += Math.tanh((n * Math.PI * a) / (2 * b)) / n ** 5;
  return ((a * b ** 3) / 3) * (1 - (192 * b * series) / (Math.PI ** 5 * a));
}

/** So many pieces of that width, which bend together and buckle each on its own. Warping is neglected. */
export function rectangle(plyWidth: number, height: number, plies = 1): Section {
  const width = plies * plyWidth;
  const area = width * height;
  return {
    shape: 'rectangle',
    area,
    inertia: (width * height ** 3) / 12,
    sectionModulus: (width * height ** 2) / 6,
    shearArea: (2 * area) / 3,
    effectiveShearArea: (5 * area) / 6,
    plasticModulus: (width * height ** 2) / 4,
    lateralInertia: (plies * height * plyWidth ** 3) / 12,
    torsionConstant: plies * rectangleTorsion(plyWidth, height),
    warpingConstant: 0,
    width,
    height,
    ...(plies > 1 && { plies }),
  };
}

/** A solid bar, or with a wall a tube. */
export function round(diameter: number, wall = diameter / 2): Section {
  const bore = diameter - 2 * wall;
  const area = (Math.PI * (diameter ** 2 - bore ** 2)) / 4;
  const inertia = (Math.PI * (diameter ** 4 - bore ** 4)) / 64;
  const both = {
    area,
    inertia,
    sectionModulus: (2 * inertia) / diameter,
    plasticModulus: (diameter ** 3 - bore ** 3) / 6,
    lateralInertia: inertia,
    torsionConstant: 2 * inertia,
    warpingConstant: 0,
    width: diameter,
    height: diameter,
  };
  return bore === 0
    ? { shape: 'circle', ...both, shearArea: (3 * area) / 4, effectiveShearArea: 0.9 * area }
    : { shape: 'tube', ...both, shearArea: area / 2, effectiveShearArea: area / 2, web: wall };
}

/** With square corners. Its greatest shear stress is VQ/(I·2t), at the neutral axis, and its torsion is Bredt's. */
export function box(width: number, height: number, wall: number): Section {
  const [innerWidth, innerHeight] = [width - 2 * wall, height - 2 * wall];
  const inertia = (width * height ** 3 - innerWidth * innerHeight ** 3) / 12;
  const firstMoment = (width * height ** 2 - innerWidth * innerHeight ** 2) / 8;
  return {
    shape: 'box',
    area: width * height - innerWidth * innerHeight,
    inertia,
    sectionModulus: (2 * inertia) / height,
    shearArea: (2 * wall * inertia) / firstMoment,
    effectiveShearArea: 2 * wall * height,
    plasticModulus: 2 * firstMoment,
    lateralInertia: (height * width ** 3 - innerHeight * innerWidth ** 3) / 12,
    torsionConstant:
      (2 * wall * ((width - wall) * (height - wall)) ** 2) / (width + height - 2 * wall),
    warpingConstant: 0,
    width,
    height,
    web: wall,
    flange: wall,
  };
}

type ISizes = Record<'width' | 'height' | 'web' | 'flange', number> & { radius?: number };

/** El Darwish and Johnston's fit. Far from rolled proportions it is held between the plates apart and the solid. */
function iTorsion({ width: b, height: h, web: tw, flange: tf, radius: r = 0 }: ISizes): number {
  const hw = h - 2 * tf;
  const D = ((tf + r) ** 2 + tw * (r + tw / 4)) / (2 * r + tf);
  const kappa =
    -0.042 + (0.2204 * tw + 0.1355 * r) / tf - (0.0865 * tw * r + 0.0725 * tw ** 2) / tf ** 2;
  const fit = (2 * b * tf ** 3 + hw * tw ** 3) / 3 + 2 * kappa * D ** 4 - 0.42 * tf ** 4;
  const apart = 2 * rectangleTorsion(b, tf) + rectangleTorsion(tw, hw);
  return Math.min(Math.max(fit, apart), rectangleTorsion(b, h));
}

export function iShape({ width, height, web, flange, radius = 0 }: ISizes): Section {
  const clear = height - 2 * flange;
  // A fillet's area, and its first and second moments about either of its straight sides.
  const fillet = (1 - Math.PI / 4) * radius ** 2;
  const first = (5 / 6 - Math.PI / 4) * radius ** 3;
  const second = (1 - (5 * Math.PI) / 16) * radius ** 4;
  const inertia =
    (width * height ** 3 - (width - web) * clear ** 3) / 12 +
    4 * (fillet * (clear / 2) ** 2 - first * clear + second);
  const lateralInertia =
    (2 * flange * width ** 3 + clear * web ** 3) / 12 +
    4 * (fillet * (web / 2) ** 2 + first * web + second);
  return {
    shape: 'I',
    area: 2 * width * flange + web * clear + 4 * fillet,
    inertia,
    sectionModulus: (2 * inertia) / height,
    shearArea: height * web,
    effectiveShearArea: height * web,
    plasticModulus:
      width * flange * (height - flange) +
      (web * clear ** 2) / 4 +
      4 * ((fillet * clear) / 2 - first),
    lateralInertia,
    torsionConstant: iTorsion({ width, height, web, flange, radius }),
    warpingConstant: (lateralInertia * (height - flange) ** 2) / 4,
    width,
    height,
    web,
    flange,
    radius,
  };
}

const MEASURES = [
  'width',
  'height',
  'depth',
  'plies',
  'web',
  'flange',
  'radius',
  'area',
  'inertia',
  'sectionModulus',
  'shearArea',
  'plasticModulus',
  'lateralInertia',
  'torsionConstant',
  'warpingConstant',
] as const;

const keyCache = new WeakMap<Section, string>();

/** Equal for one section in two spellings or units: single precision drops the difference that a change of unit leaves. */
export function sectionKey(section: Section): string {
  const key =
    keyCache.get(section) ??
    [
      section.shape,
      ...MEASURES.map((measure) => section[measure] && Math.fround(section[measure])),
    ].join();
  keyCache.set(section, key);
  return key;
}

export const depthOf = (section: Section): number => section.depth ?? section.height;

export const plyWidth = ({ width, plies = 1 }: Section): number => width / plies;
