// The words of laboratory tables. The lists were drawn up by a language model and are never whole, so
// nothing rests on them alone: an unknown column is a question, and a summary also shows by its value.
import { latinText } from './cells.js';

/** Lower case, without accents, and with spaces for punctuation. */
export function fold(text: string): string {
  return latinText(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replaceAll('ł', 'l')
    .replaceAll('ı', 'i')
    .replace(/[^\p{L}\p{N}%]+/gu, ' ')
    .trim();
}

/** Finds `stems` anywhere in folded text, and `words` only whole. Both are patterns parted by white space. */
function finder(stems: string, words = ''): RegExp {
  const list = (text: string): string[] => text.replaceAll('_', '\0').match(/\S+/g) ?? [];
  const whole = list(words).map((word) => String.raw`(?<!\p{L})${word}(?!\p{L})`);
  return new RegExp([...list(stems), ...whole].join('|').replaceAll('\0', ' ?'), 'u');
}

const MODULUS = finder(
  `modul young elasti[ckz] elastis stiffness steifigkeit stijfheid styvhet stivhe[dt] rigidez rigidit
   sprezyst sztywnos pruznost kimmo rugalmassag модул упругост пружност юнга
   弹性模 彈性模 弹模 模量 模數 杨氏 楊氏 ヤング 弾性 탄성 영률 ελαστικοτ`,
  'moe[a-z]{0,6} [dsgl]moe emod ym',
);
/** E with the subscripts in use. Russian tables often have the Cyrillic letter. */
const SYMBOL =
  /^((static|dynamic|mean|average|avg|measured|tensile|flexural|bending|secant|chord|global|local) )?[eе](t|m|c|cm|cs|ci|d|s|f|b|l|x|y|xx|mg|ml|dyn\w*|din|stat\w*|est|sec|tan|app|flex|bend|comp|loc\w*|lok\w*|glob\w*|long|true|mean|avg|exp|meas|gpa|mpa|б|дин|ст)?(?!\p{L})/u;
/** Moduli, but not Young's; and figures about a modulus. */
const NOT_YOUNGS = finder(
  `shear schub gleitmod torsi cisaill cortante cizalla cisalh taglio afschuif glijding skjuv skj[aæ]r forskyd scinan
   kirchhoff сдвиг 剪切 剪变 切变 せん断 剪断 横弾性 전단 ruptur rotura rottura bruchmod breukmod
   of_rigidity specific_mod section_mod bulk_mod fineness finesse finura finezza крупност 细度 断裂模 loss_mod weibull toughness
   of_resilience elastic_(limit|strain) limite?_(d|de|di)?_elast elastizitatsgrenze предел poisson пуассон 泊松 ポアソン
   deviation abweichung uncertaint unsicherheit incertitude ecart desvia desvio odchyl отклонен 偏差 标准差`,
  'modul\\p{L}*_g g_mod\\p{L}* ratio error err sd std stdev cov cv',
);
const STRESS = finder(
  `stress spannung contrainte esfuerzo tensao tensione sforzo spanning spænding spenning naprezen напряжен 应力 應力 応力 응력
   load force kraft kracht fuerza forza forca carga carico belast obciazen нагрузк 荷载 载荷 荷重`,
  'sigma σ tension charge last sila сила',
);
const STRAIN = finder(
  `strain dehnung deforma allong alarga allunga alonga elongat extension displace deflect durchbieg verform
   deplacement desplaz spostament t[oø][jy]ning odksztal деформац удлинен перемещ 应变 應變 位移 ひずみ 歪 変位 변형`,
  'eps epsilon ε rek weg',
);
const OTHER = finder(
  `strength yield festigkeit streckgrenze resist sterkte hallfast styrke fasthet lujuus wytrzymal pevnost szilardsag dayanim прочност міцніст
   强度 強度 強さ 耐力 강도 densi dicht gestosc плотност 密度 比重 moisture feuchte humid umid влажност 含水 hardness
   weight gewicht width breite length lange height hohe depth thickness dicke diamet durchmesser temperat pressure cement zement water
   frequen velocit возраст 龄期 材齢`,
  `mor uts fc[a-z]{0,3} fm fy fu ft fb fv f_[cmtyu] rm rp reh rb g mc rho mass masse masa area age alter edad days? time zeit date datum year span`,
);
const LABEL = finder(
  `specimen sample coupon probe prufkorper eprouvette echantillon muestra provino campione amostra corpo_de_prova proefstuk
   probka образ 试件 试样 編號 编号 序号 試験体 試験片 供試体 番号 시편`,
  'id no nr num number nummer numero n lp index piece board cylinder core beam test prov pr[oø]ve номер',
);
const GENERIC =
  /^(|(measured |test )?(values?|results?|readings?|data|measurements?)|(mess)?werte?|valeurs?|valor[ei]?|waarde|значение)$/;
const PERSON = finder(
  'operat operador tester technici inspector initials prufer bearbeiter laborant оператор исполнител 试验员 担当 測定者',
  'by who par por door von',
);
const MATERIAL = finder(
  'materia matiere werkstoff alloy legierung alliage aleacion species holzart essence especie материал сплав порода 材料 材质 材質 树种 樹種',
);

/** "Other" is named as something that is no modulus; "generic" says nothing, as "Value" does. */
export type Kind = 'modulus' | 'other' | 'label' | 'generic' | 'unknown';

export function memberKindOf(name: string): Kind {
  const text = fold(name);
  if (NOT_YOUNGS.test(text)) return 'other';
  if (MODULUS.test(text) || SYMBOL.test(text)) return 'modulus';
  if ([STRESS, STRAIN, OTHER].some((words) => words.test(text))) return 'other';
  if (GENERIC.test(text)) return name.includes('#') ? 'label' : 'generic';
  return LABEL.test(text.replace(/\bn ?mm.*/, '')) ? 'label' : 'unknown';
}

const named =
  (words: RegExp) =>
  (name: string): boolean =>
    words.test(fold(name));
export const spellsModulus = named(MODULUS);
export const isNotYoungs = named(NOT_YOUNGS);
export const isStress = named(STRESS);
export const isStrain = named(STRAIN);
export const isPerson = named(PERSON);
export const isMaterial = named(MATERIAL);

const SUMMARY = finder(
  `average median deviation variance per[cz]entil quantil quartil fra[ck]til characteristic variation minimum maximum
   mittelwert durchschnitt abweichung varianz spannweite anzahl charakteristisch moyenne ecart_type etendue caracteristi
   promedio desviacion variacion desvio variacao deviazione scarto variazione minimo maximo massimo gemiddel afwijking deviatie
   medelvarde middelv gjennomsnitt gennemsnit genomsnitt avvik afvigelse keskiarvo keskihajonta sredni odchyleni zmiennosc prumer odchylka ortalama
   средн отклонен медиана вариаци минимум максимум дисперси размах итого
   平均 均值 标准差 標準差 偏差 中位 中央値 变异系数 變異係數 変動係数 最大 最小 合计 合計 总计 极差 평균 편차`,
  `means? avg total sum summe summa somme suma soma somma totale totaal count range st_dev std_dev stdev[ps]? stdv std_err(or)? standard_error stabw
   c_o_v mittel media mediana mediane moy medel rango nombre aantal antal antall liczba ско сумма`,
);

export type Statistic = 'mean' | 'sd' | 'cov' | 'min' | 'max' | 'count';
/** These could as well be a name or initials. */
const SHORT: [Statistic, RegExp][] = [
  ['mean', /^(m|mw|av|ave|x|xbar|μ|ø|ср)$/],
  ['sd', /^(s|s ?d|std|σ|dp|de|dev)$/],
  ['cov', /^(c ?v|v|vk|rsd)$/],
  ['min', /^(min|мин|lowest)$/],
  ['max', /^(max|maks|макс|highest)$/],
  ['count', /^n$/],
];

/** Whether a label is surely a summary's, or else the statistic that it may stand for. */
export function summaryWord(label: string): 'sure' | Statistic | undefined {
  if (label.length > 60) return undefined;
  const text = fold(label);
  if (SUMMARY.test(text)) return 'sure';
  const bare = text.replace(/ ?(%|[gm]pa|[kp]si|value|e)$/, '') || text;
  return SHORT.find(([, words]) => words.test(text) || words.test(bare))?.[0];
}
