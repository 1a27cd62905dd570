import type { Table } from "signal-newsvendor";
import { fileStrings } from "../../../strings/data.js";
import { shorten } from "../../../text/format.js";

const ROWS = 4;
const MOST_COLUMNS = 40;

/** The first rows as they were read. */
export function Preview({ table }: { table: Table }) {
  const columns = table.columns.slice(0, MOST_COLUMNS);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a table that scrolls must be reachable by keyboard
    <section class="preview table-scroll" aria-label={fileStrings.preview} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">{fileStrings.rowNumber}</th>
            {columns.map(({ name }) => (
              <th key={name} scope="col">
                {shorten(name, 28)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...table.rowNumbers.subarray(0, ROWS)].map((number, row) => (
            <tr key={number}>
              <th scope="row">{number}</th>
              {columns.map(({ name, values, cells }) => (
                <td key={name}>{shorten(String(values[cells[row] ?? 0]).slice(0, 200), 28)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
