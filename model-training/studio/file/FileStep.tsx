import { useEffect, useRef, useState, type ReactElement } from 'react';
import { DataTable } from '../../../src/app/components/DataTable';
import { withCommas } from '../../../src/core/counts';
import { TABLE_ENDINGS } from '../../../src/table/bytes/file-names';
import { LIMITS } from '../../../src/table/limits';
import { Activity } from '../components/Activity';
import { Notices } from '../components/Notices';
import { PickFiles, whenChosen } from '../components/PickFiles';
import { StepHeading } from '../components/StepHeading';
import { OpenProducts } from '../rate-sheet/files/OpenProducts';
import { useStudio, type Studio } from '../state';
import { goTo } from '../steps';
import { exampleFile } from './example';
import { openFile, openModel, openRecipe, startFrom, swapChoices } from '../open-file';
import { ReadingControls } from '../components/ReadingControls';
import { RateSheetOffer } from './RateSheetOffer';
import { WayIn } from './WayIn';
import './file.css';

/** Drawing every column of a very wide file would hold up the page. */
const COLUMNS_SHOWN = 200;

function KeepChoices(): ReactElement | undefined {
  const aside = useStudio((studio) => studio.aside);
  if (!aside) return undefined;
  return (
    <div className="callout keep-choices">
      <label className="tick">
        <input type="checkbox" checked={aside.kept} aria-describedby="what-is-kept" onChange={swapChoices} />
        <span>Keep the recipe from {aside.from}</span>
      </label>
      <p id="what-is-kept" className="small">
        That is its outcome, questions, rules, title, cut-off and page. Otherwise this file starts clean.
      </p>
    </div>
  );
}

/** `fresh` says that the file was chosen just now, rather than before this step was shown. */
function FirstRows({
  source,
  glance,
  fresh,
}: NonNullable<Studio['table']> & { fresh: boolean }): ReactElement {
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!fresh) return;
    section.current?.focus({ preventScroll: true });
    section.current?.scrollIntoView({ block: 'nearest' });
  }, [fresh, source.file]);
  const { header, rows, notices } = glance;
  const shown = (cells: string[]): string[] => cells.slice(0, COLUMNS_SHOWN);
  const columns = ['Row', ...shown(header).map((name) => name || '(no name)')];
  return (
    <section ref={section} tabIndex={-1} className="card first-rows" aria-labelledby="file-name">
      <h2 id="file-name">{source.file.name}</h2>
      <p className="hint">
        {withCommas(header.length)} {header.length === 1 ? 'column' : 'columns'}
        {header.length > COLUMNS_SHOWN && `, of which ${COLUMNS_SHOWN} are shown`}.{' '}
        {rows.length > 0 ? 'Check that the first rows look right.' : 'There are no rows under the header.'}
      </p>
      <DataTable
        downloadable={false}
        table={{ name: 'First rows', columns, rows: rows.map((cells, i) => [`${i + 1}`, ...shown(cells)]) }}
      />
      <Notices title="Noticed while reading" notices={notices} />
      <KeepChoices />
      <button type="button" className="primary" onClick={() => goTo('Outcome')}>
        Continue
      </button>
    </section>
  );
}

function EarlierWork(): ReactElement {
  const opened = useStudio((studio) => studio.opened);
  return (
    <section className="card earlier-work" aria-labelledby="earlier-work">
      <h2 id="earlier-work">Been here before?</h2>
      <p className="hint">
        Open your products file to put in new rates, or your recipe to use the same choices on a newer file.
        Open a model to look at it again, or to measure the next one against it.
      </p>
      <div className="actions">
        <OpenProducts />
        <PickFiles accept=".json" open={([file]) => openRecipe(file)}>
          Open a recipe
        </PickFiles>
        <PickFiles accept=".zip,.json,.bin" multiple open={openModel}>
          Open a model
        </PickFiles>
      </div>
      <Notices title="Noticed in the recipe" notices={opened?.notices ?? []} />
      <Activity of="openProducts" />
      <Activity of="openRecipe" />
      <Activity of="openModel" />
      <p role="status">
        {opened && (
          <>
            Using the recipe <strong>{opened.name}</strong>, for “{opened.recipe.title}”.
          </>
        )}
      </p>
      {opened && (
        <button type="button" className="link" onClick={() => startFrom(undefined)}>
          Start without it
        </button>
      )}
    </section>
  );
}

export function FileStep(): ReactElement {
  const { table, offered } = useStudio();
  const [earlier] = useState(table?.source.file);
  return (
    <>
      <StepHeading>Make a check from your own lending</StepHeading>
      <p className="hint">It is all read here in your browser: nothing is uploaded, and nothing is stored.</p>
      <div className="ways-in">
        <RateSheetOffer />
        <WayIn picture="loans" title="From past loans">
          <p className="hint">
            Train a model of your own. Start with a spreadsheet that has one row for each past application or
            loan, and a column that says how it ended.
          </p>
          <label className={`drop ${table ? 'used' : ''}`}>
            <span className={`button ${table ? '' : 'primary'}`}>
              {table ? 'Choose another file' : 'Choose a file'}
            </span>
            <span className="small">
              or drop it here. CSV, .gz or .zip up to {LIMITS.browserFileBytes / 1e6} MB, or an Excel workbook
              up to {LIMITS.workbookBytes / 1e6} MB.
            </span>
            <input
              id="file"
              type="file"
              accept={TABLE_ENDINGS.join()}
              onChange={whenChosen(([file]) => openFile(file))}
            />
          </label>
          {!table && (
            <button type="button" className="link" onClick={() => void openFile(exampleFile())}>
              No file yet? Try a made-up example
            </button>
          )}
          <Activity of="glance" />
          {offered && <ReadingControls {...offered} />}
        </WayIn>
        <EarlierWork />
      </div>
      {table && <FirstRows {...table} fresh={table.source.file !== earlier} />}
    </>
  );
}
