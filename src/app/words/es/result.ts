import type { ResultWords } from '../catalog';
import { advice } from './advice';

const headline: ResultWords['headline'] = {
  heading: 'Su probabilidad de aprobación',
  pageTitle: (check) => `${check}: resultado`,
  example: 'Esto es un ejemplo.',
  checkOwn: 'Calcule su propia probabilidad',
  working: 'Calculando en su dispositivo…',
  chance: (chance) => `Aprox. *${chance}* de 100`,
  bands: { low: 'Baja', fair: 'Media', good: 'Buena', 'very-good': 'Muy buena' },
  verdicts: {
    low: '*Probabilidad baja.* Hoy lo más probable es un no.',
    fair: '*Probabilidad media.* Podrían decirle que sí o que no.',
    good: '*Probabilidad buena.* Es más probable un sí que un no.',
    'very-good': '*Probabilidad muy buena.* Lo más probable es un sí.',
  },
  chosen: (name) => `Como no lo sabe, esto es para una sola opción: ${name}.`,
  rough: 'Este número es solo una guía aproximada.',
  likely: (low, high) => `Probablemente *entre ${low} y ${high}*, por lo que no sabía.`,
  settledBy: 'Averigüe esto para aclararlo:',
  narrowedBy: 'Averigüe esto para precisarlo:',
  rare: (answer, chance) =>
    `: si la respuesta es “${answer}”, su probabilidad podría bajar hasta ${chance} de 100.`,
  estimate: 'Esto es un estimado, no una oferta.',
};

const summary: ResultWords['summary'] = {
  reasonFor: 'Razón principal',
  reasonAgainst: 'Razón principal de que no sea mayor',
  average: 'Sus respuestas se parecen a las del solicitante promedio.',
  cost: 'Costo estimado',
  assumedCost: 'Costo estimado (* supuesto)',
  noCost: 'No podemos saberlo con estas respuestas.',
  step: 'Su mejor paso ahora',
  outcome: (chance) => `Subiría a aprox. ${chance} de 100.`,
  seeHow: 'Ver cómo',
};

const why: ResultWords['why'] = {
  heading: 'Por qué',
  column: 'Cambio en su probabilidad',
  chart: 'Cuánto sube o baja su probabilidad con cada respuesta',
  unit: 'de 100',
  lenderRules: 'Reglas del prestamista',
  smaller: (count) => (count === 1 ? '1 efecto más' : `${count} efectos más`),
  total: (average, chance) => `El solicitante promedio obtiene ${average}. Usted obtiene ${chance}.`,
  unmet: 'Los prestamistas revisan esto primero. Ninguna otra respuesta lo puede compensar.',
  stillAgainst: (names) => `Esto también contaría en su contra: ${names}.`,
  notAsked:
    'Un prestamista también puede considerar cosas que no le preguntamos, como el resto de su informe de crédito.',
  unusual: (names) =>
    `Pocos solicitantes dieron aquí una respuesta como la suya, así que su probabilidad real podría ser menor: ${names}.`,
};

const plans: ResultWords['plans'] = {
  heading: 'Cómo mejorarla',
  beforeApplying: 'Antes de su solicitud',
  advice: 'Más consejos',
  others: (count) => (count === 1 ? 'Otra manera' : `Otras ${count} maneras`),
  none: 'No encontramos un cambio pequeño que ayude mucho. Cada prestamista es distinto, y estos pasos aún pueden ayudarle.',
  outcome: (changes, chance) => (changes === 1 ? `*${chance} de 100*` : `Con ambos: *${chance} de 100*`),
  stillLow: 'Sigue siendo baja.',
  likely: (low, high) => `Probablemente entre ${low} y ${high}.`,
  tryIt: 'Probar',
  use: 'Usar en mis respuestas',
  taken: 'Esta es su probabilidad tras un cambio que probó, no la de hoy.',
  undo: 'Restaurar mis respuestas',
  how: 'Cómo hacerlo',
  apply: 'Presentar una solicitud',
  newTab: '(se abre en una pestaña nueva)',
};

const timeline: ResultWords['timeline'] = {
  heading: '¿Cuándo presento mi solicitud?',
  caption:
    'Su probabilidad de 100, mes a mes, si paga a tiempo y no pide más crédito. No cuenta ninguna mejora de su puntaje.',
  provided: 'Eso, si paga a tiempo.',
  byMonth: 'Mes a mes',
  now: 'Hoy',
  at: (wait, chance) => `*En ${wait}: ${chance} de 100.*`,
  met: (rule) => `Ya cumplirá esta regla: ${rule}.`,
  becomes: (name, answer) => `“${name}” pasa a ${answer}.`,
  ages: 'El solo paso del tiempo ayuda un poco cada mes.',
};

const sideBySide: ResultWords['sideBySide'] = {
  choose: 'Elija una para cambiar.',
  compare: 'Comparar',
  chance: 'Probabilidad',
  inTheWay: (name) => `Obstáculo: ${name}.`,
  unmet: (name) => `No cumple: ${name}.`,
  about: (name, note) => `${name}: ${note}`,
  notes: 'Conviene saber',
  none: 'No hay',
  chanceOf: (band, chance) => `${band.toLowerCase()}, aprox. ${chance} de 100`,
  switchTo: 'Cambiar a esa opción',
};

const figures: ResultWords['figures'] = {
  heading: 'Sus cifras',
  howMuch: '¿Cuánto podría pedir?',
  marked: (amount) => `${amount} (supuesto)`,
  assumptions: (sentences) => `Lo que supusimos: ${sentences}`,
  oldPrices: 'Los precios de hace más de un año pueden haber cambiado.',
  more: 'Detalles',
  named: (name, value) => `${name}: ${value}.`,
  there: (chance) => `Con ese monto, su probabilidad es de cerca de ${chance} de 100.`,
  follows: (name, amount) => `${name}: pasaría a ${amount}.`,
  staysShare: (name, percent, amount) => `${name}: el ${percent} equivale a ${amount}.`,
  leavesRoom: 'Deja margen para lo que respondió con “No sé”.',
  noSureHighest: 'No encontramos ninguno con el que pueda contar. Sus respuestas “No sé” podrían cambiarlo.',
  noHighest: 'No lo hay si sus demás respuestas no cambian.',
};

const whatIf: ResultWords['whatIf'] = {
  heading: '¿Qué pasaría si…?',
  chance: (chance) => `${chance} de 100`,
  now: 'Ahora',
  changed: 'Con cambios',
  band: (band, gain) => `${band} (${gain})`,
  unusable: 'Revise las cifras',
  slider: (name) => `${name}, control deslizante`,
  waiting: 'Esperar primero, pagando a tiempo',
  reset: 'Restablecer',
  curve: (name) => `${name} y su probabilidad`,
  showCurve: 'Ver una gráfica',
  curveCaption: 'De 100. El punto marca el valor que eligió.',
  curveColumn: 'Probabilidad, de 100',
};

const details: ResultWords['details'] = {
  method: 'Cómo obtuvimos este número',
  sources: {
    decisions: 'Proviene de decisiones anteriores sobre las solicitudes de otras personas.',
    observed: 'Proviene de cómo pagaron otros prestatarios, con un ajuste a decisiones reales.',
    given: 'Proviene de cómo pagaron otros prestatarios y del límite de riesgo de este prestamista.',
    assumed: 'Proviene de cómo pagaron otros prestatarios y de un límite de riesgo que supusimos.',
  },
  people: 'personas con respuestas como las suyas',
  outcome: (chance, who, good) => `Según nuestro estimado, cerca de ${chance} de cada 100 ${who} ${good}.`,
  lenders: (strict, lenient) =>
    `Cada prestamista es distinto. Uno estricto le daría ${strict} de 100, y uno flexible, ${lenient}.`,
  notSure:
    'De cada 10 personas con las respuestas que usted sí sabía, unas 8 quedarían en el rango probable. Se basa en lo que suele responder la gente donde usted eligió “No sé”.',
  notSureIdle: 'Para la mayoría, las respuestas que usted no sabía cambiarían poco este resultado.',
  noEffect: (names) => `Estas respuestas no influyeron: ${names}.`,
  smallPrint:
    'Solo un prestamista puede decidir. Este cálculo no afecta su informe de crédito ni su puntaje.',
  answers: 'Sus respuestas',
  exampleAnswers: 'Las respuestas del ejemplo',
  about: 'Acerca de este modelo (en inglés)',
  change: 'Cambiar',
  print: 'Imprimir o guardar como PDF',
  otherChecks: 'Haga otro cálculo',
};

export const esResult: ResultWords = {
  headline,
  summary,
  why,
  plans,
  timeline,
  advice,
  sideBySide,
  figures,
  whatIf,
  details,
};
