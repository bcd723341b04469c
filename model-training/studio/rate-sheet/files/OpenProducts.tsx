import type { ReactElement } from 'react';
import { PickFiles } from '../../components/PickFiles';
import { openLate } from './open-late';

/** It takes several files of any kind, as a products file may name its grids and its logo. */
export const OpenProducts = (): ReactElement => (
  <PickFiles multiple open={(files) => openLate('openProductsFile', files)}>
    Open a products file
  </PickFiles>
);
