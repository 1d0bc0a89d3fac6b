// The figures that people work out under a column of results: their names, and their values.
import { withoutFootnote } from './cells.js';
import { fold } from './vocabulary.js';

export type Statistic = 'mean' | 'sd' | 'cov' | 'min' | 'max' | 'count' | 'other';

/**
 * The names of each statistic, as patterns of folded text in which _ is a space or none: first those that
 * mean nothing else, then those that could be a grade, a remark or someone's initials. Model-labelled.
 */
const NAMES: Record<Statistic, [clear: string, unclear: string]> = {
  cov: [
    `co[ea]f+\\p{L}*_(de|di)?_var\\p{L}* varia\\p{L}*_[ck]o[eë]f\\p{L}* rel(ative)?_(standard|std)_dev(iation)?
     wspolczynnik_zmiennosci коэф\\p{L}*_вариации 变异系数 變異係數 変動係数 변동_계수`,
    'c_o_v c_v v ν vk var_k rsd variation',
  ],
  sd: [
    `(standard|std?)_(dev(iation)?|abw(eichung)?)_[ps]? stdv standar[dt]_(avvik(else)?|afvigelse|sapma) standaard_(afwijking|deviatie)
     ecart_type desv(iacion|io)?_(tipica|estandar|est|padrao) dev(iazione)?_st(andard|d)? scarto_(tipo|quadratico_medio) keskihajonta
     odchylenie(_standardowe)? (smerodatna_)?odchylka (ст|ср)\\p{L}*_(кв\\p{L}*_)?откл\\p{L}* ско 标准偏?差 標準偏?差 표준_편차`,
    's_d s std σ sigma dp de dev(iation)? abweichung',
  ],
  mean: [
    `means? avg x_bar mittelwerte? durchschnitt(swert)? promedio medelvarde middelv[aæe]rdi gjennomsnitt gennemsnit genomsnitt
     keskiarvo prumer ortalama среднее 平均[值値]? 均值 평균값?`,
    'averages? moy(en(ne)?)? medi[ao] mittel medel gemiddelde? sredni[ae]? средн(ии|яя)? ср mw ave? x m μ ø',
  ],
  min: [
    '最小[值値]',
    '(x_)?min(imum|imo|imal|i)? kleinstwert мин(имум|имальное)? low(est)? 最小 최소값?',
  ],
  max: [
    '最大[值値]',
    '(x_)?max(imum|imo|imal|i)? massimo maks(imum)? макс(имум|имальное)? high(est)? 最大 최대값?',
  ],
  count: ['count anzahl aantal antall? liczba количество', 'no? number nombre size total'],
  other: [
    `median[ae]? медиана 中位数 中央値 varian(ce|z|za) дисперсия (standard|std)_err(or)? spannweite etendue размах 极差
     ((lower|upper|\\d+_(th|st|rd|e)?)_)*(per[cz]entile?|qua[nr]tile?|fra[ck]tile?)(_\\d+)? (\\d+_)?(confidence_(interval|limit)|ci(?<=\\d.*))
     c(h)?ara[ck]teristi\\p{L}+ design_value summe somme сумма итого 合计 合計 总计`,
    'range rango sum(ma|a)? som(ma|a) tota(le|al) sem?',
  ],
};
/** Words that a name may have around it, and still be the whole label. */
const FILLER =
  /(?<![^ ])((?<!design )values?|valeur|valore?|wert|значение|arit\p{L}+|арифм\p{L}+|of|the|all|overall|grand|sample|specimens|tests|results|in|e ?0?|moe|modulus|elasticity|[gm]pa|[kp]si)(?![^ ])|%/gu;
/** As in "Mean A" and "Series 2 mean". */
const GROUP = /(?<![^ ])(series?|gro?upp?e?|batch|mix|\p{L}?\d+|[a-z])(?![^ ])/gu;

const PATTERNS = Object.entries(NAMES).flatMap(([statistic, lists]) =>
  lists.map((list, i) => {
    const names = list.trim().split(/\s+/).join('|').replaceAll('_', ' ?');
    return {
      statistic: statistic as Statistic,
      clear: i === 0,
      whole: new RegExp(`^(${names})$`, 'u'),
      part: new RegExp(`(?<![a-zа-я\\d])(${names})(?![a-zа-я\\d])`, 'u'),
    };
  }),
);

export interface Name {
  statistic: Statistic;
  /** As it was found in the folded label. */
  word: string;
  /** Whether the word means nothing else, and whether the label says nothing else. */
  clear: boolean;
  whole: boolean;
}

/** The statistic that a label names or mentions. */
export function statisticIn(label: string): Name | undefined {
  if (label.length > 60 || /^[a-z]{0,2}[-_ ]?[\d.,]*\d$|^$/i.test(label)) return undefined;
  const without = (text: string, words: RegExp): string =>
    text.replace(words, ' ').replace(/ +/g, ' ').trim();
  const bare = withoutFootnote(label)
    .replace(/(?<=.)[([].*[)\]]/, '')
    .replace(/x[\u0304\u0305]/i, 'xbar');
  const text = without(fold(bare), FILLER);
  for (const { statistic, clear, whole } of PATTERNS) {
    const ofGroup = clear && statistic !== 'other' && whole.test(without(text, GROUP));
    if (ofGroup || whole.test(text)) return { statistic, word: text, clear, whole: true };
  }
  for (const { statistic, clear, part } of PATTERNS) {
    const word = text.match(part)?.[0];
    if (word && (clear || word.length > 1)) return { statistic, word, clear, whole: false };
  }
  return undefined;
}

/** Whether a label is wholly a name that means nothing else. */
export function isStatistic(label = ''): boolean {
  const name = statisticIn(label);
  return name !== undefined && name.whole && (name.clear || name.word.length > 3);
}

/** Of some results. `squares` is the sum of their squared deviations from the mean. */
export interface Moments {
  count: number;
  mean: number;
  squares: number;
  min: number;
  max: number;
}

export const NO_RESULTS: Moments = { count: 0, mean: 0, squares: 0, min: Infinity, max: 0 };

/** Welford's update. */
export function including({ count, mean, squares, min, max }: Moments, value: number): Moments {
  const next = mean + (value - mean) / (count + 1);
  return {
    count: count + 1,
    mean: next,
    squares: squares + (value - mean) * (value - next),
    min: Math.min(min, value),
    max: Math.max(max, value),
  };
}

/** A number as it was written, and as it was read. */
export interface Written {
  written: string;
  value: number;
}

/** The digits of a number as a whole number: 109 for 1.09. */
export const significand = (written: string): number =>
  Number(written.replace(/[ex×*·(].*/i, '').replace(/\D/g, ''));

/** The statistics of two results or more that a number equals to its last digit, in any usual convention. */
export function equalled({ written, value }: Written, moments: Moments): Statistic[] {
  const { count, mean, squares, min, max } = moments;
  if (count < 2) return [];
  const tolerance = value * (0.501 / significand(written) + 1e-5);
  const near = (figure: number): boolean => Math.abs(figure - value) <= tolerance;
  const found: Statistic[] = [];
  for (const sd of [Math.sqrt(squares / (count - 1)), Math.sqrt(squares / count)]) {
    if (near(sd)) found.push('sd');
    if (near(sd / mean) || near((100 * sd) / mean)) found.push('cov');
  }
  if (near(mean)) found.push('mean');
  if (near(min)) found.push('min');
  if (near(max)) found.push('max');
  if (value === count) found.push('count');
  return found;
}
