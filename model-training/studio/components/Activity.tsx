import type { ReactElement } from 'react';
import { ReadingControls } from './ReadingControls';
import { useStudio } from '../state';
import { cancel, useTasks } from '../task';
import type { JobName } from '../work/run';
import { asSentence } from '../sentence';

const FAILED: Record<JobName, string> = {
  glance: 'The file could not be read',
  openRecipe: 'The recipe could not be opened',
  openModel: 'The model could not be opened',
  openProducts: 'The products file could not be opened',
  openGrid: 'The rates could not be read',
  tally: 'This column could not be counted',
  survey: 'The columns could not be reviewed',
  train: 'The model could not be trained',
  compare: 'The models could not be compared',
  packDocument: 'The document could not be made',
  packModel: 'The model folder could not be made',
  packSite: 'The site could not be made',
};

const bringIntoView = (element: HTMLElement | null): void =>
  void element?.scrollIntoView({ block: 'nearest' });

function cancelAndRefocus(name: JobName): void {
  cancel(name);
  document.getElementById('step-heading')?.focus({ preventScroll: true });
}

function Problem({ name, failure }: { name: JobName; failure: string }): ReactElement {
  const source = useStudio(({ table }) => table?.source);
  return (
    <div ref={bringIntoView} className="callout problem" role="alert">
      <h2>{FAILED[name]}</h2>
      <p>{asSentence(failure)}</p>
      {source && /--(decimal|dates)\b/.test(failure) && <ReadingControls {...source} />}
      <p className="small">Your choices are kept.</p>
    </div>
  );
}

/** A job's progress, with Cancel, or why it failed. */
export function Activity({ of: name }: { of: JobName }): ReactElement {
  const { progress, failure, cancelled } = useTasks((tasks) => tasks[name]) ?? {};
  return (
    <div className="activity">
      <p role="status">{progress ? `${progress.text}…` : cancelled && 'Cancelled. Your choices are kept.'}</p>
      {progress && (
        <div className="actions">
          {/* With no value the bar moves by itself, where an empty one would look stuck. */}
          <progress value={progress.share || undefined} aria-label="Progress" />
          <button type="button" onClick={() => cancelAndRefocus(name)}>
            Cancel
          </button>
        </div>
      )}
      {failure && <Problem name={name} failure={failure} />}
    </div>
  );
}
