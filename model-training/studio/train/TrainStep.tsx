import type { ReactElement } from 'react';
import { readCheckFile } from '../../../src/core/score/check-file';
import { droppedRowSentences } from '../../learn/report/summary';
import { effectsAgainstSense } from '../../judge/review/against-sense';
import { Activity } from '../components/Activity';
import { Notices } from '../components/Notices';
import { StepHeading } from '../components/StepHeading';
import { currentDraft } from '../recipe/draft';
import { isOutdated } from '../recipe/on-screen';
import { useStudio, type Model } from '../state';
import { goTo } from '../steps';
import { useTasks } from '../task';
import { ChooseCutOff } from './ChooseCutOff';
import { Compare } from './Compare';
import { Figures } from './Figures';
import { LookInside } from './LookInside';
import { Outdated } from './Outdated';
import { startTraining } from './start';
import './train.css';

const inputNames = ({ report }: Model): string => report.inputs.map(({ name }) => name).join(', ');

function Results({ latest, earlier }: { latest: Model; earlier?: Model }): ReactElement {
  const { files, report, notices } = latest;
  const senseless = effectsAgainstSense(readCheckFile(files['check.json']), report);
  return (
    <>
      <p className="hint intro">
        “{report.title}” learned from {inputNames(latest)}. Shown two people that it never saw, one with a
        good outcome and one with a bad, it puts them in the right order about{' '}
        {Math.round(100 * report.metrics.auc)} times in 100.
        {earlier &&
          ` The old figures are those of the model before, which learned from ${inputNames(earlier)}.`}
      </p>
      <Notices
        title="Before you rely on it"
        notices={[...new Set([...report.warnings, ...senseless, ...notices])]}
      />
      <Figures latest={report} earlier={earlier?.report} />
      <p className="small">{droppedRowSentences(report.cleaning).join('. ')}.</p>
    </>
  );
}

export function TrainStep(): ReactElement {
  const studio = useStudio();
  const training = useTasks(({ train }) => train?.progress !== undefined);
  const { latest, earlier, review } = studio;
  const hasRecipe = currentDraft(studio).recipe !== undefined;
  const shown = training ? undefined : latest;
  const outdated = shown !== undefined && isOutdated(shown, studio);
  // One that was opened is there to be looked at, whatever else is in hand.
  const isStale = outdated && shown.from !== undefined;
  const idle = latest ? 'Your model' : 'Train the model';

  return (
    <>
      <div className="card">
        <StepHeading>{training ? 'Training on this computer' : idle}</StepHeading>
        <Activity of="train" />
        {!latest && !hasRecipe && !training && (
          <p className="callout caution">The review has something for you to settle before training.</p>
        )}
        {outdated && <Outdated model={shown} />}
        {isStale && <h2>Before the change</h2>}
        {shown && <Results latest={shown} earlier={earlier} />}
        {!training && (
          <div className="actions onward">
            {!latest && hasRecipe && (
              <button type="button" className="primary" onClick={() => void startTraining()}>
                Train the model
              </button>
            )}
            {latest && !outdated && (
              <button type="button" className="primary" onClick={() => goTo('Take it away')}>
                Take it away
              </button>
            )}
            <button type="button" onClick={() => goTo(review ? 'Review' : 'File')}>
              {review ? 'Change something' : 'Choose a file to train on'}
            </button>
          </div>
        )}
      </div>
      {shown?.cutOffs && <ChooseCutOff model={shown} cutOffs={shown.cutOffs} />}
      {shown?.from && !outdated && <Compare model={shown} />}
      {shown && !isStale && <LookInside model={shown} />}
    </>
  );
}
