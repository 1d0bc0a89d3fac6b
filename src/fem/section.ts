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
  /** Outer size. For a general section it is that of a rectangle as stiff, and gives no stress. */
  width: number;
  height: number;
  /** Thicknesses: of a tube's wall or a box's or an I's web, and of the flanges. Then an I's root radius. */
  web?: number;
  flange?: number;
  radius?: number;
}
