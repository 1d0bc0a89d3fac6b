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

export function rectangle(width: number, height: number): Section {
  const area = width * height;
  return {
    shape: 'rectangle',
    area,
    inertia: (width * height ** 3) / 12,
    sectionModulus: (width * height ** 2) / 6,
    shearArea: (2 * area) / 3,
    effectiveShearArea: (5 * area) / 6,
    width,
    height,
  };
}

/** A solid bar, or with a wall a tube. */
export function round(diameter: number, wall = diameter / 2): Section {
  const bore = diameter - 2 * wall;
  const area = (Math.PI * (diameter ** 2 - bore ** 2)) / 4;
  const inertia = (Math.PI * (diameter ** 4 - bore ** 4)) / 64;
  const sectionModulus = (2 * inertia) / diameter;
  const both = { area, inertia, sectionModulus, width: diameter, height: diameter };
  return bore === 0
    ? { shape: 'circle', ...both, shearArea: (3 * area) / 4, effectiveShearArea: 0.9 * area }
    : { shape: 'tube', ...both, shearArea: area / 2, effectiveShearArea: area / 2, web: wall };
}

/** With square corners. Its greatest shear stress is VQ/(I·2t), at the neutral axis. */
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
    width,
    height,
    web: wall,
    flange: wall,
  };
}

type ISizes = Record<'width' | 'height' | 'web' | 'flange', number> & { radius?: number };

export function iShape({ width, height, web, flange, radius = 0 }: ISizes): Section {
  const clear = height - 2 * flange;
  // A fillet's area, and its first and second moments about the flange's inner face.
  const fillet = (1 - Math.PI / 4) * radius ** 2;
  const first = (5 / 6 - Math.PI / 4) * radius ** 3;
  const second = (1 - (5 * Math.PI) / 16) * radius ** 4;
  const inertia =
    (width * height ** 3 - (width - web) * clear ** 3) / 12 +
    4 * (fillet * (clear / 2) ** 2 - first * clear + second);
  return {
    shape: 'I',
    area: 2 * width * flange + web * clear + 4 * fillet,
    inertia,
    sectionModulus: (2 * inertia) / height,
    shearArea: height * web,
    effectiveShearArea: height * web,
    width,
    height,
    web,
    flange,
    radius,
  };
}
