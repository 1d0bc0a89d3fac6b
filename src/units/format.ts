// Plain numbers as text. It needs no table of units, which the solver is spared.

/** Never "0.00" for a small number, nor "11.999999999999998". */
export function formatNumber(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-6 || size >= 10 ** Math.max(7, digits))
    return value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** Never 100% or 0% for something that is not certain. */
export function formatChance(chance: number): string {
  if (chance === 0 || chance === 1) return `${100 * chance}%`;
  const rare = Math.min(chance, 1 - chance);
  if (rare >= 0.001) return `${formatNumber(100 * chance, rare < 0.01 && chance > 0.5 ? 4 : 3)}%`;
  if (rare < 1e-9) return chance < 0.5 ? 'under 1 in a billion' : 'all but under 1 in a billion';
  const odds = `1 in ${Number((1 / rare).toPrecision(2))
    .toLocaleString('en')
    .replaceAll(',', '\u202f')}`;
  return chance < 0.5 ? odds : `all but ${odds}`;
}

/** Rounded away from failure, so that typing the figure in does make the design pass. */
export function roundedUp(value: number, digits: number): number {
  const place = 10 ** (Math.floor(Math.log10(value)) + 1 - digits);
  return Math.ceil((value / place) * (1 - 1e-10)) * place;
}

export const percentUp = (share: number): string => `${formatNumber(roundedUp(100 * share, 3))}%`;
