import type { LenderWords } from '../catalog';

export const offers: LenderWords['offers'] = {
  heading: 'Sus tasas con nosotros',
  checkOwn: 'Calcule sus propias tasas',
  homeLoan:
    'Su tasa, su pago y sus costos reales podrían ser más altos. Obtenga una Estimación de Préstamo oficial antes de elegir un préstamo.',
  none: 'Esta página no tiene tasas para lo que usted pidió. Pregúntenos qué más ofrecemos, o cambie sus respuestas abajo.',
  fits: {
    meets: 'Al parecer, cumple nuestros requisitos.',
    depends: 'Depende de lo que respondió con “No sé”.',
    does_not_meet: 'Quizá aún no cumpla nuestros requisitos.',
  },
  settle: 'Para aclararlo:',
  apr: (apr) => `Tasa de porcentaje anual (APR) de *${apr}*`,
  aprs: (low, high) => `Tasa de porcentaje anual (APR) de *${low} a ${high}*, según el puntaje de crédito.`,
  loan: (apr, payment, term, loan) =>
    `Tasa de porcentaje anual (APR) de *${apr}*, *${payment} al mes* durante ${term}, ${loan}.`,
  on: (amount) => `por un préstamo de ${amount}`,
  withDown: (amount, down) => `por un préstamo de ${amount} con ${down} de pago inicial`,
  rate: (rate) => `La tasa de interés es de ${rate}.`,
  fees: (amount) => `La tasa de porcentaje anual incluye nuestro cargo de ${amount}.`,
  insured: 'El pago y la tasa de porcentaje anual incluyen un estimado del seguro hipotecario.',
  housing: (amount) =>
    `El impuesto y el seguro de la vivienda se pagan aparte. En total, su vivienda costaría unos ${amount} al mes.`,
  yearlyFee: (amount) => `Cargo anual: ${amount}.`,
  deposit: (amount) => `Depósito: desde ${amount}.`,
  membership: 'Para socios:',
  close: 'Para cumplirlos:',
  or: 'O bien:',
  then: 'Entonces:',
  noClosing: 'No encontramos un cambio pequeño que baste para cumplirlos.',
  taken: (name, answer) => `${name}: nos guiamos por “${answer}”. El número exacto podría cambiar su tasa.`,
  notOffer:
    'Esto es un estimado, no una oferta. Revisamos más datos al recibir su solicitud, y cualquier persona puede presentarla.',
  effective: (day) => `Tasas vigentes desde el ${day}.`,
  old: 'Pueden haber cambiado desde entonces.',
  terms: 'Compare los plazos',
  termsFor: (name, loan) => `${name}, ${loan}.`,
  withoutTax: 'El impuesto y el seguro de la vivienda se pagan aparte, así que pagaría más.',
  columns: { apr: 'Tasa de porcentaje anual (APR)', payment: 'Pago mensual', interest: 'Interés total' },
  pricedAs: (name) => `Calculada para: ${name}.`,
  unpriced: 'No tenemos una tasa para sus respuestas, así que se basa en la más alta.',
  limit: 'Nuestros requisitos fijan este límite.',
  typicalRate: (name) => `${name}: una típica.`,
};

export const gaps: LenderWords['gaps'] = {
  limits: {
    minScore: (limit) => `pedimos un puntaje de crédito de ${limit} o más`,
    minTerm: (limit) => `nuestro plazo más corto es de ${limit}`,
    maxTerm: (limit) => `nuestro plazo más largo es de ${limit}`,
    minAmount: (limit) => `nuestro préstamo mínimo es de ${limit}`,
    maxAmount: (limit) => `nuestro préstamo máximo es de ${limit}`,
    maxLoanToValue: (limit) => `prestamos hasta el ${limit} del valor`,
    minIncome: (limit) => `pedimos ingresos de ${limit} al año o más`,
    maxDebtToIncome: (limit) => `las deudas y la vivienda pueden llevarse hasta el ${limit} de sus ingresos`,
    maxPaymentToIncome: (limit) => `el pago puede llevarse hasta el ${limit} de sus ingresos`,
    monthsSinceBankruptcy: (limit) => `pedimos que hayan pasado ${limit} desde una bancarrota`,
  },
  atScore: (limit) => `con su puntaje, ${limit}`,
  forTerm: (term, limit) => `a ${term}, ${limit}`,
  own: (amount) => `En su caso es ${amount}.`,
  noScore: 'Pedimos un puntaje de crédito, y usted aún no tiene uno.',
  termNotOffered: (term) => `El plazo de ${term} no se ofrece con su puntaje.`,
  notOffered: 'Esto no se ofrece con su puntaje.',
  more: (amount) => `Son ${amount} más.`,
  less: (amount) => `Son ${amount} menos.`,
};
