// The words of laboratory tables. The lists were drawn up by a language model and are never whole, so
// nothing rests on them alone: an unknown column is a question.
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
const MATERIAL = finder(
  'materia matiere werkstoff alloy legierung alliage aleacion species holzart essence especie материал сплав порода 材料 材质 材質 树种 樹種 配合',
  'mix(ture)? mischung melange mezcla treatment variante?',
);
const CONTROL = finder('control kontrol referen temoin testigo контрол 对照 基准');

/** "Other" is named as something that is no modulus; "generic" says nothing, as "Value" does. */
export type Kind = 'modulus' | 'other' | 'label' | 'generic' | 'unknown';

export function kindOf(name: string): Kind {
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
export const isControl = named(CONTROL);
export const isMaterial = named(MATERIAL);
