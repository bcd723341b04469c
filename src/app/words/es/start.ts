import type { Words } from '../catalog';

export const start: Words['start'] = {
  heading: 'Conozca su probabilidad antes de solicitar crédito',
  lead: 'Cada solicitud de crédito queda en su informe, aunque le digan que no. Haga el cálculo primero, en unos dos minutos.',
  ask: '¿Qué quiere solicitar?',
  check: 'Calcular mi probabilidad',
  rates: { heading: 'Conozca su tasa antes de solicitar crédito', check: 'Calcular mi tasa' },
  example: 'Ver un ejemplo',
  promises: [
    {
      name: 'Sin consulta de crédito',
      text: 'No consultamos nada, así que nada aparece en su informe de crédito.',
    },
    { name: 'Privado', text: 'El cálculo se hace en este dispositivo. Sus respuestas nunca salen de él.' },
    {
      name: 'Con explicación',
      text: 'Vea cómo influyó cada respuesta y el cambio más pequeño que le ayudaría.',
    },
  ],
  studies: 'Modelos de estudio (en inglés)',
  studiesNote: 'Muestran cómo funciona un modelo. No sirven de guía para una persona real.',
  open: 'Abrir',
  lender: '¿Es usted prestamista?',
  studio: 'Entrene un modelo con su propio archivo en el estudio (en inglés).',
  fileStays: 'El archivo no sale de su computadora.',
  analysts: 'Para prestamistas y analistas',
  useInstead: (title) => `Mejor use este cálculo: ${title}`,
  fromRepayment: 'Con base en cómo se pagaron préstamos reales',
};
