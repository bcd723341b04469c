import { useCallback, useMemo, useState, type DragEvent, type ReactElement } from 'react';
import type { Listing } from '../../core/score/listing';
import { TABLE_ENDINGS } from '../../table/bytes/file-names';
import { LIMITS } from '../../table/limits';
import { loadCheck } from '../checks';
import { Failure } from '../components/Failure';
import { Heading } from '../components/Heading';
import { Link } from '../components/Link';
import { useSettings } from '../settings';
import { useLoaded } from '../use-loaded';
import { useStyles } from '../use-styles';
import styles from './batch.css?inline';
import { BatchResult } from './BatchResult';
import type { Choices } from './messages';
import { NotScored } from './NotScored';
import { ReadingChoices } from './ReadingChoices';
import { Template } from './Template';
import { useBatch } from './use-batch';

export default function BatchPage({ listing }: { listing: Listing }): ReactElement {
  const loaded = useLoaded(useCallback(() => loadCheck(listing.id), [listing.id]));
  const locale = useSettings((settings) => settings.locale);
  useStyles(styles);
  const [choices, setChoices] = useState<Choices>({});
  const [file, setFile] = useState<File>();
  const [cancelled, setCancelled] = useState(false);
  const request = useMemo(() => file && { file, ...choices }, [file, choices]);
  const { update, offers } = useBatch(listing.id, request);
  const count = (rows: number): string => rows.toLocaleString(locale);

  function score(chosen: File | undefined): void {
    if (!chosen) return;
    setFile(chosen);
    // A sheet or a layout was chosen for the file before.
    setChoices({ decimal: choices.decimal, dates: choices.dates });
    setCancelled(false);
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    score(event.dataTransfer.files[0]);
  }

  function cancel(): void {
    setFile(undefined);
    setCancelled(true);
    document.getElementById('file')?.focus();
  }

  return (
    <div className="narrow batch" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <section className="card">
        <p className="eyebrow">{listing.title}</p>
        <Heading>Score a file</Heading>
        <p className="hint">Every row is scored on this device. The file is not uploaded.</p>
        <label className="drop">
          <span className="button primary">Choose a file</span>
          <span className="small">
            or drop it here: CSV, .gz or .zip up to {LIMITS.browserFileBytes / 1e6} MB, or a workbook (.xlsx,
            .xls, .ods) up to {LIMITS.workbookBytes / 1e6} MB.
          </span>
          <input
            id="file"
            type="file"
            accept={TABLE_ENDINGS.join()}
            onChange={({ target }) => {
              score(target.files?.[0]);
              // So that the same file can be chosen again once it is corrected.
              target.value = '';
            }}
          />
        </label>
        <ReadingChoices choices={choices} offers={offers} onChange={setChoices} />
        <p role="status">
          {cancelled && 'Cancelled. Nothing was kept.'}
          {update?.state === 'working' && `Scoring ${file?.name}…`}
          {update?.state === 'done' &&
            `Scored ${count(update.summary.scored)} of ${count(update.summary.scored + update.summary.unscored)} rows in ${file?.name}.`}
        </p>
        {update?.state === 'working' && (
          <div className="actions">
            <progress value={update.share} aria-label="Share of the file read" />
            <button type="button" onClick={cancel}>
              Cancel
            </button>
          </div>
        )}
        {update?.state === 'failed' && <NotScored {...update} />}
      </section>
      {update?.state === 'done' && file && <BatchResult name={file.name} count={count} {...update} />}
      {loaded.value && <Template check={loaded.value.check} />}
      {loaded.error !== undefined && <Failure what="check" error={loaded.error} retry={loaded.retry} />}
      <p className="more-links small">
        <Link to={{ check: listing.id }}>Check one applicant</Link>
        <Link to={{ check: listing.id, page: 'about' }}>About this model</Link>
      </p>
    </div>
  );
}
