import { useState } from 'react';

/** Whether there was a desktop's room when the part first showed. Turning a tablet must not fold what is being read. */
export const useDesktop = (): boolean => useState(() => matchMedia('(min-width: 48rem)').matches)[0];
