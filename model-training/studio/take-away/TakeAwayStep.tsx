import type { ReactElement } from 'react';
import { save } from '../../../src/app/components/download';
import { readCheckFile } from '../../../src/core/score/check-file';
import { Activity } from '../components/Activity';
import { StepHeading } from '../components/StepHeading';
import { fieldId, readOwnPage } from '../typed-page';
import { currentDraft } from '../recipe/draft';
import { isOutdated, saveRecipe, siteFault } from '../recipe/on-screen';
import { ToMend } from '../review/ToMend';
import { useStudio } from '../state';
import { useTasks } from '../task';
import { Outdated } from '../train/Outdated';
import { Download } from './Download';
import { packed, type Packed } from './downloads';
import { Embedding } from './Embedding';
import { Languages } from './Languages';
import { OwnPage } from './OwnPage';
import './take-away.css';

/** Every download holds the page, so one that cannot be read is mended first. */
function isPageSound(): boolean {
  const [field] = siteFault(useStudio.getState()) ?? [];
  useStudio.setState(({ site }) => ({ site: { ...site, submitted: field !== undefined } }));
  if (field) document.getElementById(fieldId(field))?.focus();
  return field === undefined;
}

async function savePacked(id: string, what: Packed): Promise<void> {
  const blob = isPageSound() && (await packed(what));
  if (!blob) return;
  save(what === 'document' ? `${id}-document.html` : `${id}-${what}.zip`, blob);
  if (what !== 'document') useStudio.setState({ unsavedModel: false });
}

export function TakeAwayStep(): ReactElement | undefined {
  const studio = useStudio();
  const training = useTasks(({ train }) => train?.progress !== undefined);
  const { latest, site, review } = studio;
  if (!latest) return undefined;
  const { brand, faults } = readOwnPage(site);
  const { declaration } = readCheckFile(latest.files['check.json']);
  const outdated = isOutdated(latest, studio);
  const offer = (what: Packed) => ({
    disabled: outdated,
    onClick: () => void savePacked(declaration.id, what),
  });
  return (
    <>
      <div className="card">
        <StepHeading>Take it away</StepHeading>
        <p className="hint intro">
          The studio keeps nothing once you close it. None of these holds a row of your file. Only the site is
          for the public.
        </p>
        <Activity of="train" />
        {outdated && !training && <Outdated model={latest} />}
        {!outdated && <ToMend model={latest} />}
        <OwnPage site={site} brand={brand} faults={faults} />
        {outdated ? (
          <p className="hint">Three of these wait until you train again, at the top of this page.</p>
        ) : (
          <Languages declaration={declaration} />
        )}
        <ul className="downloads">
          <Download what="site" primary {...offer('site')}>
            The whole check as a zip, ready for any static host. It works offline, and applicants’ answers
            stay on their devices.
          </Download>
          <Download what="document" {...offer('document')}>
            One printable file for compliance: the data, a points table, performance, the fairness audit and
            the reason codes.
          </Download>
          {review && (
            <Download
              what="recipe"
              disabled={!currentDraft(studio).recipe}
              onClick={() => isPageSound() && saveRecipe()}
            >
              Every choice that you made. Keep it, and open it here with a newer file to train again.
            </Download>
          )}
          <Download what="model folder" {...offer('model')}>
            The trained model and its report, as a zip. Open it here again, or unpack it for the command line.
          </Download>
        </ul>
        <Activity of="packSite" />
        <Activity of="packDocument" />
        <Activity of="packModel" />
      </div>
      {!outdated && <Embedding checks={[{ id: declaration.id }]} brand={brand} faults={faults} />}
    </>
  );
}
