import { strToU8, zipSync } from "fflate";
import { load, readTable } from "signal-newsvendor";
import { seeded } from "../../support/seeded.js";

export const calculator = await load();

export const bytesOf = (file) => (typeof file === "string" ? strToU8(file) : new Uint8Array(file));

export async function fitFile(file, options) {
  return calculator.fit(await readTable(bytesOf(file)), options);
}

/** A table as an array of rows, its header first. */
export async function rowsOf(file, options) {
  const { columns, rowNumbers } = await readTable(bytesOf(file), options);
  const rows = [...rowNumbers].map((_, row) => columns.map(({ values, cells }) => values[cells[row]]));
  return [columns.map(({ name }) => name), ...rows];
}

/** A fit's groups as `{ name: [periods, mean] }`. */
export const summary = ({ groups }) =>
  Object.fromEntries(
    groups.map(({ name, periods, mean }) => [name, [periods, Number(mean.toPrecision(12))]]),
  );

export const codes = ({ notes }) => notes.map(({ code }) => code);

/** The ISO date that many days after Monday, 1 January 2024. */
export const dayAfter = (days) => new Date(Date.UTC(2024, 0, 1 + days)).toISOString().slice(0, 10);

/** A sheet's XML from rows of numbers, text, or the XML of a cell. */
export function sheetXml(rows) {
  const cell = (value) => {
    if (typeof value === "number") return `<c><v>${value}</v></c>`;
    return value.startsWith("<c") ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const body = rows.map((row, index) => `<row r="${index + 1}">${row.map(cell).join("")}</row>`).join("");
  return `<worksheet><sheetData>${body}</sheetData></worksheet>`;
}

/**
 * An .xlsx file from `{ name: rows or XML }`. Cell style 1 is a built-in date, 2 a custom date, 3 a weight, and 4 has
 * `format`: the number of a built-in one, or a code.
 */
export function workbook(
  sheets,
  { strings = "", properties = "", level = 6, format = 0, folder = "worksheets" } = {},
) {
  const entries = Object.entries(sheets);
  const relation = (_, at) =>
    `<Relationship Id="s${at}" Type="t/worksheet" Target="${folder}/page${at}.xml"/>`;
  const sheet = ([name], at) =>
    `<sheet name="${name}" ${name === "Hidden" ? 'state="hidden"' : ""} r:id="s${at}"/>`;
  const parts = {
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets>${entries.map(sheet).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${entries.map(relation).join("")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml":
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm"/>' +
      `<numFmt numFmtId="166" formatCode="${format}"/>` +
      '<numFmt numFmtId="165" formatCode="[Red]0.0 &quot;kg a day&quot;"/></numFmts>' +
      '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>' +
      '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/>' +
      `<xf numFmtId="${typeof format === "number" ? format : 166}"/></cellXfs></styleSheet>`,
  };
  for (const [at, [, rows]] of entries.entries()) {
    parts[`xl/worksheets/page${at}.xml`] = Array.isArray(rows) ? sheetXml(rows) : rows;
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, bytesOf(xml)])), {
    level,
  });
}

/** 133 days of made-up sales of three products. */
export function bakeryCsv() {
  const { below } = seeded(2011);
  const lines = Array.from({ length: 133 }, (_, day) => {
    const forecast = below(3) ? "Dry" : "Rain";
    return ["Croissant", "Sourdough loaf", "Cinnamon bun"].map((product) => {
      const demand = 40 + below(30);
      return [dayAfter(day), product, forecast, Math.min(demand, 66), demand >= 66 ? "yes" : "no"].join();
    });
  });
  return ["Date,Product,Forecast,Sold,Sold out", ...lines.flat()].join("\n");
}
