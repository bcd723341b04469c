import type { ReactElement } from 'react';
import { DataTable } from '../../../../src/app/components/DataTable';
import type { GridReading } from '../../../products/grid/read-grid';
import { limitsTable, ratesTable } from './read-table';

export function HowItWasRead({ grid, passedOver }: GridReading): ReactElement {
  const limits = limitsTable(grid);
  return (
    <div className="as-read">
      <h3>How it was read</h3>
      <p className="hint">Check it against your sheet. These are the rates that applicants will be shown.</p>
      <DataTable downloadable={false} table={ratesTable(grid)} />
      {limits.rows.length > 0 && (
        <>
          <h3>Limits in the grid</h3>
          <DataTable downloadable={false} table={limits} />
        </>
      )}
      {passedOver.length > 0 && (
        <>
          <h3>Passed over</h3>
          <p className="hint">No rate or limit was taken from these. If one holds a limit, enter it below.</p>
          <ul className="small">
            {passedOver.map((text) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
        </>
      )}
    </div>
  );
}
