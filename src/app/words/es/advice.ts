import type { ResultWords } from '../catalog';

export const advice: ResultWords['advice'] = {
  prequalify: {
    title: 'Pregunte antes de presentar su solicitud',
    text: 'Pregunte si el prestamista ofrece una precalificación con una consulta blanda, que no baja su puntaje.',
  },
  apply: {
    title: 'Presente su solicitud cuando quiera',
    text: 'Solo una solicitud da una respuesta firme. Puede bajar un poco su puntaje.',
  },
  reports: {
    title: 'Lea gratis sus informes de crédito',
    text: 'Consultarlos no baja su puntaje. Si encuentra un error, pida a la agencia de crédito que lo corrija antes de presentar su solicitud.',
    link: 'AnnualCreditReport.com (en inglés)',
  },
  counselor: {
    title: 'Hable con un asesor sin fines de lucro',
    text: 'Un asesor de crédito puede ayudarle a hacer un plan, muchas veces gratis. Desconfíe de quien cobre por adelantado para reparar su crédito.',
    link: 'Guía del CFPB sobre asesoría de crédito (en inglés)',
  },
  denial: {
    title: 'Si un prestamista le dice que no',
    text: 'En Estados Unidos, el prestamista debe enviarle un aviso con los motivos, o que le explique cómo pedirlos. Si influyó su informe de crédito, tiene 60 días para obtener una copia gratis. Luego llame al prestamista y pida que revise su caso de nuevo. Esto se llama reconsideración.',
    link: 'Guía del CFPB sobre qué hacer si le niegan el crédito (en inglés)',
  },
  denialAbroad: {
    title: 'Si un prestamista le dice que no',
    text: 'Pida los motivos y revise si hay errores en su informe de crédito. Luego pida al prestamista que revise su caso de nuevo.',
  },
};
