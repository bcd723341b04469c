import type { StartWords } from '../catalog';

export const esStart: StartWords = {
  heading: 'Conozca su probabilidad antes de pedir crédito',
  privacy: 'Sus datos no salen de su dispositivo.',
  ask: '¿Qué quiere solicitar?',
  check: 'Calcular mi probabilidad',
  rates: { heading: 'Conozca su tasa antes de pedir crédito', check: 'Calcular mi tasa' },
  example: 'Ver un ejemplo',
  lead: 'Cada solicitud de crédito queda en su informe, aunque le digan que no. Haga el cálculo primero, en unos dos minutos.',
  promises: [
    {
      name: 'Sin consulta de crédito',
      text: 'No consultamos nada, así que nada aparece en su informe de crédito.',
    },
    { name: 'Sin registro', text: 'Nunca le pedimos su nombre ni su correo.' },
    {
      name: 'Con explicación',
      text: 'Vea cómo influyó cada respuesta y el cambio más pequeño que le ayudaría.',
    },
  ],
  analysts: 'Para prestamistas y analistas (en inglés)',
  noSuchCheck: 'Ese cálculo no existe',
  allChecks: 'Vea los cálculos de este sitio',
};
