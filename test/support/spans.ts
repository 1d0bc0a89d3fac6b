// A beam whose answers can be worked out by hand.

/** Two spans of 4 m, each with 0 to 2 kN/m, and EI from 1000 to 1250 kN·m². */
export const patternedSpans = {
  version: 2,
  name: 'Two equal spans',
  length: '8 m',
  section: { width: '150 mm', height: '200 mm' },
  supports: ['0 m', '4 m', '8 m'].map((at) => ({ type: 'pin', at })),
  loads: [{ type: 'distributed', intensity: '2 kN/m', case: 'live' }],
  loadCases: { live: { scale: { min: 0, likely: 0.5, max: 1 }, bySpan: true } },
  limits: { deflection: 'L/400', stress: { factors: { live: 1.5 } } },
  materials: {
    timber: {
      modulus: { min: '10 GPa', likely: '11 GPa', max: '12.5 GPa' },
      strength: '20 MPa',
      density: '500 kg/m^3',
    },
  },
  segments: [{ material: 'timber' }],
};
