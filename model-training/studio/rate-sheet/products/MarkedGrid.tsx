import type { ReactElement } from 'react';
import { address, newCell } from '../../../products/grid/cells/cell';

/** On either side of the cell at fault. A whole sheet could be thousands. */
const ROWS_AROUND = 12;

interface Props {
  /** Without them the text could not be split, and its line is marked. */
  rows?: string[][];
  text: string;
  row: number;
  column: number;
}

const columnLetters = (column: number): string => address(newCell('', 0, column)).slice(0, -1);

function middle(element: Element): number {
  const { left, right } = element.getBoundingClientRect();
  return (left + right) / 2;
}

/** Only sideways, as the page must stay still under someone who is typing. */
function scrollAcross(mark: HTMLElement | null): void {
  const box = mark?.closest('[role=group]');
  if (mark && box) box.scrollLeft += middle(mark) - middle(box);
}

/** The grid as it was pasted, lettered and numbered like a spreadsheet, with one cell marked. */
export function MarkedGrid({ rows, text, row, column }: Props): ReactElement {
  const first = Math.max(0, row - ROWS_AROUND);
  const shown = (rows ?? text.split('\n').map((line) => [line])).slice(first, row + ROWS_AROUND + 1);
  const marked = rows ? column : 0;
  const columns = [...Array(Math.max(marked + 1, ...shown.map((cells) => cells.length))).keys()];
  return (
    <div className="data-table marked-grid">
      <div role="group" aria-label="Your grid, with the cell to mend" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">Row</th>
              {columns.map((at) => (
                <th key={at} scope="col">
                  {rows ? columnLetters(at) : 'Text'}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((cells, i) => (
              <tr key={i}>
                <th scope="row">{first + i + 1}</th>
                {columns.map((at) => (
                  <td key={at}>
                    {first + i === row && at === marked ? (
                      <mark ref={scrollAcross}>{cells[at]?.trim() || '(blank)'}</mark>
                    ) : (
                      cells[at]
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
