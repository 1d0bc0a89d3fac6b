/** The distance between the supports; a cantilever's or a bar's is its length. */
export function spanOf(supports: { at: number }[], length: number): number {
  return supports.length === 2 ? Math.abs(supports[1].at - supports[0].at) : length;
}
