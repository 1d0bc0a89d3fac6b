/** Standard gravity in m/s², which turns a mass into a weight. */
export const GRAVITY = 9.80665;
