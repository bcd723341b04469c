import type { ReactElement } from 'react';
import { save } from '../../../src/app/components/download';
import { readCheckFile } from '../../../src/core/score/check-file';
import { Activity } from '../components/Activity';
import { StepHeading } from '../components/StepHeading';
import { currentDraft, saveRecipe } from '../recipe/draft';
import { ToMend } from '../review/ToMend';
import { useStudio, type Model } from '../state';
import { attempt } from '../task';
import { isOutdated } from '../train/start';
import { Download } from './Download';
import { Embedding } from './Embedding';
import { Languages } from './Languages';
import { fieldId, readOwnPage, useOwnPage } from './own-page';
import { OwnPage } from './OwnPage';
import { usePublishing, withPublish } from './publishing';
import './take-away.css';

function saveModel(name: string, zip: Blob | undefined): void {
  if (!zip) return;
  save(name, zip);
  useStudio.setState({ unsavedModel: false });
}

async function saveSite(id: string, { files, report }: Model): Promise<void> {
  const { brand, faults } = readOwnPage(useOwnPage.getState());
  const [field] = Object.entries(faults).find(([, fault]) => fault) ?? [];
  useOwnPage.setState({ submitted: Boolean(field) });
  if (field) return document.getElementById(fieldId(field))?.focus();
  saveModel(`${id}-site.zip`, await attempt('packSite', { models: [{ files, report }], brand }));
}

async function saveFolder(id: string, { files, report }: Model): Promise<void> {
  saveModel(`${id}-model.zip`, await attempt('packModel', { files, report }));
}

async function saveDocument(id: string, { files, report }: Model): Promise<void> {
  const html = await attempt('packDocument', { files, report });
  if (html) save(`${id}-document.html`, html);
}

export function TakeAwayStep(): ReactElement | undefined {
  const studio = useStudio();
  const { latest } = studio;
  const { brand, faults } = readOwnPage(useOwnPage());
  const chosen = usePublishing();
  if (!latest) return undefined;
  const { declaration } = readCheckFile(latest.files['check.json']);
  const { id, publish: declared = 'full' } = declaration;
  const publish = (chosen.model === latest && chosen.publish) || declared;
  const model = publish === declared ? latest : withPublish(latest, publish);
  const { from } = model;
  return (
    <>
      <div className="card">
        <StepHeading>Take it away</StepHeading>
        <p className="hint intro">
          The studio keeps nothing once you close it. None of these holds a row of your file. Only the site is
          for the public.
        </p>
        {isOutdated(latest, studio, currentDraft(studio).recipe?.json) && (
          <p className="callout caution">
            The file or your choices have changed since this model was trained. Train again to take the
            changes with you.
          </p>
        )}
        <ToMend model={latest} />
        <OwnPage
          brand={brand}
          faults={faults}
          publish={publish}
          onPublish={(choice) => usePublishing.setState({ model: latest, publish: choice })}
        />
        <Languages declaration={declaration} />
        <ul className="downloads">
          <Download what="site" primary onClick={() => void saveSite(id, model)}>
            The whole check as a zip, ready for any static host. It works offline, and applicants’ answers
            stay on their devices.
          </Download>
          <Download what="document" onClick={() => void saveDocument(id, model)}>
            One printable file for compliance: the data, a points table, performance, the fairness audit and
            the reason codes.
          </Download>
          {from && (
            <Download what="recipe" onClick={() => saveRecipe(id, from.recipe)}>
              Every choice that you made. Keep it, and open it here with a newer file to train again.
            </Download>
          )}
          <Download what="model folder" onClick={() => void saveFolder(id, model)}>
            The trained model and its report, as a zip. Open it here again, or unpack it for the command line.
          </Download>
        </ul>
        <Activity of="packSite" />
        <Activity of="packDocument" />
        <Activity of="packModel" />
      </div>
      <Embedding checks={[{ id }]} brand={brand} faults={faults} />
    </>
  );
}
