import { lazy, Suspense, type DragEvent, type ReactElement } from 'react';
import icon from '../../public/icons/icon.svg';
import { useNavigation } from '../../src/app/navigation';
import { Guard } from './components/Guard';
import { FileStep } from './file/FileStep';
import { openDropped } from './open-file';
import { OutcomeStep } from './outcome/OutcomeStep';
import { holdsProducts } from './rate-sheet/files/holds-products';
import { openLate } from './rate-sheet/files/open-late';
import { ReviewStep } from './review/ReviewStep';
import { useStudio } from './state';
import { goTo, isOpen, isRateSheetStep, stepsAround, useStep, type Step, type TrainingStep } from './steps';
import { TakeAwayStep } from './take-away/TakeAwayStep';
import { TrainStep } from './train/TrainStep';

const RateSheetPages = lazy(() => import('./rate-sheet/RateSheetPages'));

const PAGES: Record<TrainingStep, () => ReactElement | undefined> = {
  File: FileStep,
  Outcome: OutcomeStep,
  Review: ReviewStep,
  Train: TrainStep,
  'Take it away': TakeAwayStep,
};

const holdsFiles = (event: DragEvent): boolean => event.dataTransfer.types.includes('Files');

// Left to itself, a browser would leave the studio to show a dropped file.
function allowDrop(event: DragEvent): void {
  if (holdsFiles(event)) event.preventDefault();
}

async function open(files: File[]): Promise<void> {
  const isForRateSheet = isRateSheetStep(useStep.getState().step) || (await holdsProducts(files));
  if (isForRateSheet) return openLate('openInRateSheet', files);
  goTo('File');
  return openDropped(files);
}

function drop(event: DragEvent): void {
  if (!holdsFiles(event)) return;
  event.preventDefault();
  void open([...event.dataTransfer.files]);
}

function StepList({ current }: { current: Step }): ReactElement {
  const studio = useStudio();
  return (
    <nav aria-label="Steps" className="step-list no-print">
      <ol>
        {stepsAround(current).map((step, i) => (
          <li key={step}>
            <button
              type="button"
              aria-current={step === current ? 'step' : undefined}
              disabled={!isOpen(step, studio)}
              onClick={() => goTo(step)}
            >
              <span aria-hidden="true">{i + 1}</span> {step}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}

function Page({ step }: { step: Step }): ReactElement {
  if (isRateSheetStep(step)) {
    return (
      <Suspense fallback={<p className="loading">Loading…</p>}>
        <RateSheetPages step={step} />
      </Suspense>
    );
  }
  const TrainingPage = PAGES[step];
  return <TrainingPage />;
}

export function Shell(): ReactElement {
  const step = useStep((state) => state.step);
  const previewsResult = useNavigation(
    ({ place }) => !place.page && (place.example || place.step === 'result'),
  );
  return (
    <div onDragOver={allowDrop} onDrop={drop}>
      <header className="masthead">
        <span className="brand">
          <img src={icon} alt="" width="30" height="30" />
          OwnOdds <span className="wing">studio</span>
        </span>
        <span className="small">Your file never leaves this computer</span>
      </header>
      <main className={['Train', 'Try it'].includes(step) && previewsResult ? 'shows-result' : undefined}>
        <StepList current={step} />
        <Guard key={step}>
          <Page step={step} />
        </Guard>
      </main>
    </div>
  );
}
