import { createRoot } from 'react-dom/client';
import '../../src/app/base.css';
import '../../src/app/components/components.css';
import '../../src/app/about/about.css';
import '../../src/app/batch/batch.css';
import './studio.css';
import { useRateSheet } from './rate-sheet/state';
import { useStudio } from './state';
import { Shell } from './Shell';

addEventListener('beforeunload', (event) => {
  const { unsavedChoices, unsavedModel } = useStudio.getState();
  if (unsavedChoices || unsavedModel || useRateSheet.getState().unsaved) event.preventDefault();
});

createRoot(document.getElementById('root') as HTMLElement).render(<Shell />);
