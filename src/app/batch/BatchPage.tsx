import { useCallback, useState, type DragEvent, type ReactElement } from 'react';
import type { Listing } from '../../core/catalogue';
import { LIMITS } from '../../table/limits';
import { loadCheck } from '../checks';
import { Failure } from '../components/Failure';
import { Heading } from '../components/Heading';
import { Link } from '../components/Link';
import { useLoaded } from '../use-loaded';
import './batch.css';
import { BatchResult } from './BatchResult';
import type { Spellings } from './messages';
import { Template } from './Template';
import { useBatch, type Request } from './use-batch';

const SPELLINGS = [
  { name: 'decimal', label: 'Decimal mark', options: { point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' } },
  { name: 'dates', label: 'Date order', options: { dmy: 'Day first', mdy: 'Month first' } },
] as const;

export default function BatchPage({ listing }: { listing: Listing }): ReactElement {
  const loaded = useLoaded(useCallback(() => loadCheck(listing.id), [listing.id]));
  const [spellings, setSpellings] = useState<Spellings>({});
  const [request, setRequest] = useState<Request>();
  const [cancelled, setCancelled] = useState(false);
  const update = useBatch(listing.id, request);

  function score(file: File | undefined, chosen = spellings): void {
    setSpellings(chosen);
    setCancelled(false);
    if (file) setRequest({ file, ...chosen });
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    score(event.dataTransfer.files[0]);
  }

  function cancel(): void {
    setRequest(undefined);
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
          <span className="button primary">Choose a CSV file</span>
          <span className="small">
            or drop it here. Also .gz and .zip, up to {LIMITS.browserFileBytes / 1e6} MB.
          </span>
          <input
            id="file"
            type="file"
            accept=".csv,.tsv,.txt,.gz,.zip"
            onChange={({ target }) => {
              score(target.files?.[0]);
              // So that the same file can be chosen again once it is corrected.
              target.value = '';
            }}
          />
        </label>
        <div className="spellings">
          {SPELLINGS.map(({ name, label, options }) => (
            <label key={name}>
              {label}
              <select
                value={spellings[name] ?? ''}
                onChange={({ target }) =>
                  score(request?.file, { ...spellings, [name]: target.value || undefined })
                }
              >
                {Object.entries({ '': 'Work it out', ...options }).map(([value, text]) => (
                  <option key={value} value={value}>
                    {text}
                  </option>
                ))}
              </select>
            </label>
          ))}
        </div>
        <p role="status">
          {cancelled && 'Cancelled. Nothing was kept.'}
          {update?.state === 'working' && `Scoring ${request?.file.name}…`}
          {update?.state === 'done' &&
            `Scored ${update.summary.scored.toLocaleString()} of ${(update.summary.scored + update.summary.unscored).toLocaleString()} rows in ${request?.file.name}.`}
        </p>
        {update?.state === 'working' && (
          <div className="actions">
            <progress value={update.share} aria-label="Share of the file read" />
            <button type="button" onClick={cancel}>
              Cancel
            </button>
          </div>
        )}
        {update?.state === 'failed' && (
          <div className="callout problem" role="alert">
            <h2>The file could not be scored</h2>
            <p>{update.message}.</p>
          </div>
        )}
      </section>
      {update?.state === 'done' && request && <BatchResult name={request.file.name} {...update} />}
      {loaded.value && <Template check={loaded.value.check} />}
      {loaded.error !== undefined && <Failure what="This check" error={loaded.error} retry={loaded.retry} />}
      <p className="more-links small">
        <Link to={{ check: listing.id }}>Check one applicant</Link>
        <Link to={{ check: listing.id, page: 'about' }}>About this model</Link>
      </p>
    </div>
  );
}
