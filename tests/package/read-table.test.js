import { readTable } from "signal-newsvendor";
import { describe, expect, test } from "vitest";
import { bakeryCsv, bytesOf, codes, fitFile, rowsOf, sheetXml, summary, workbook } from "./support/sales.js";

describe("the sample gives the same fit however it is saved", () => {
  const options = {
    demand: "sold",
    date: "date",
    signals: [{ calendar: "weekend" }, "forecast"],
    where: { product: "croissant" },
    soldOut: "sold out",
  };
  const clean = bakeryCsv();
  const rows = clean.split("\n").map((line) => line.split(","));
  const dates = (spelling) => clean.replace(/(\d\d)(\d\d)-(\d\d)-(\d\d)/g, spelling);
  const monthName = (_, century, year, month, day) =>
    `${day} ${["Jan", "February", "MÄR", "avril", "May"][month - 1]} ${century}${year}`;

  test.each(
    Object.entries({
      "with a byte-order mark": `\ufeff${clean}`,
      "as UTF-16 with tabs": Buffer.from(`\ufeff${clean.replaceAll(",", "\t")}`, "utf16le"),
      "as big-endian UTF-16 with no mark": Buffer.from(clean, "utf16le").swap16(),
      "with old Mac line ends": clean.replaceAll("\n", "\r"),
      "with mixed line ends": clean.replaceAll("no\n", "no\r\n"),
      "with semicolons and decimal commas": clean.replaceAll(",", ";").replace(/;(\d+);/g, ";$1,0;"),
      "with a line that declares the separator": `sep=|\n${clean.replaceAll(",", "|")}`,
      "with quotes and spaces": rows.map((row) => row.map((cell) => `"${cell} "`).join(", ")).join("\n"),
      "in capitals": clean.toUpperCase(),
      "with trailing separators": `${clean.replaceAll("\n", ",\n")},\n,,,,,\n,,,,,`,
      "with a title, details and a total": `Sales, all shops\nExported:,2024-06-01\nShop,12\n\n${clean}\n\nTotal for 2024,,,"12,345",\nPrinted by the till`,
      "with two header rows and units": `When,What,What,Result,Result\n${clean.replace("\n", "\n,,,(pcs),\n")}`,
      "with the header repeated": clean.replace("2024-02-01", `${rows[0]}\n2024-02-01`),
      "as a fenced Markdown table": `\`\`\`\n|${clean
        .replaceAll(",", " | ")
        .replace("\n", "|\n|---|---|---|---|---|\n")
        .replace(/\n(?=\d)/g, "\n|")}\n\`\`\``,
      "with its rows reversed": [rows[0], ...rows.slice(1).reverse()].join("\n"),
      "with day-first dates": dates("$4.$3.$1$2"),
      "with month-first dates and short years": dates("$3/$4/$2 11:30 PM"),
      "with named months": dates(monthName),
      "with time zones": dates("$1$2-$3-$4T23:30:00-08:00"),
      "with compact dates": dates("$1$2$3$4"),
      "with serial numbers": dates((date) => Date.parse(date) / 86_400_000 + 25_569),
      "as a workbook": workbook({ Sales: rows }),
    }),
  )("%s", async (_, file) => {
    const { signals, groups, transitions } = await fitFile(clean, options);
    const again = await fitFile(file, options);
    expect(again.groups.map((group) => ({ ...group, name: group.name.toLowerCase() }))).toEqual(
      groups.map((group) => ({ ...group, name: group.name.toLowerCase() })),
    );
    expect(again.signals.map((signal) => signal.demand)).toEqual(signals.map((signal) => signal.demand));
    expect(again.transitions).toEqual(transitions);
  });
});

test.each([
  ["windows-1252", "Gr\xf6\xdfe \x80", "Größe €"],
  ["windows-1251", "\xc4\xee\xe6\xe4\xfc", "Дождь"],
  ["shift_jis", "\x82\xad\x82\xe0\x82\xe8", "くもり"],
  ["gbk", "\xcf\xc2\xd3\xea\xcc\xec", "下雨天"],
  ["euc-kr", "\xb8\xbc\xc0\xbd", "맑음"],
  ["utf-8", "cr\xc3\xa8me br\xfbl\xc3\xa9e", "crème brûlée"],
])("%s is recognised, and said to be a guess", async (encoding, written, name) => {
  const table = await readTable(Buffer.from(`sky;sold\n${written};5\n`, "latin1"));
  expect([table.source.encoding, table.columns[0].values[1], codes(table)]).toEqual([
    encoding,
    name,
    ["guessed-encoding"],
  ]);
});

test("options overrule the guesses", async () => {
  const file = Buffer.from("a,b\nsky,sold\nd\xe9\x9a\x9d,5\n", "latin1");
  expect(await rowsOf(file, { encoding: "windows-1250", headerRow: 2 })).toEqual([
    ["sky", "sold"],
    ["déšť", "5"],
  ]);
});

test.each([
  ["one column of decimal commas", "sold\n4,5\n3,25\n", [["sold"], ["4,5"], ["3,25"]]],
  [
    "no header",
    "2024-05-13,4\n2024-05-14,5\n",
    [
      ["Column A", "Column B"],
      ["2024-05-13", "4"],
      ["2024-05-14", "5"],
    ],
  ],
  [
    "equal names",
    "a,A,\n1,2,3\n",
    [
      ["a (A)", "A (B)", "Column C"],
      ["1", "2", "3"],
    ],
  ],
  [
    "years as names",
    "date,2023,2024\n2024-05-13,4,5\n",
    [
      ["date", "2023", "2024"],
      ["2024-05-13", "4", "5"],
    ],
  ],
  [
    "aligned with spaces",
    "sky   sold\nrain     4\n",
    [
      ["sky", "sold"],
      ["rain", "4"],
    ],
  ],
  [
    "a line break in quotes",
    'item,sold\n"Rye,\n""big""",4\n',
    [
      ["item", "sold"],
      ['Rye, "big"', "4"],
    ],
  ],
  [
    "a bad first row",
    "sky,sold\nrain,twelve\nsun,4\nsun,5\n",
    [
      ["sky", "sold"],
      ["rain", "twelve"],
      ["sun", "4"],
      ["sun", "5"],
    ],
  ],
  [
    "details that look like data",
    "Shop,12\n\nsky,sold\nsun,4\n",
    [
      ["sky", "sold"],
      ["sun", "4"],
    ],
  ],
  [
    "a name that starts like a total",
    "item,sold\nTotal rye,4\nBun,5\nTotal,9\n",
    [
      ["item", "sold"],
      ["Total rye", "4"],
      ["Bun", "5"],
    ],
  ],
])("layout: %s", async (_, file, rows) => {
  expect(await rowsOf(file)).toEqual(rows);
});

const brands = "Total,4\nShell,6\nTotal,8\nShell,2\n";

test("a category called Total is fitted like any other", async () => {
  const fit = await fitFile(`k,sold\n${brands}`, { demand: "sold", signals: ["k"] });
  expect(summary(fit)).toEqual({ Shell: [2, 4], Total: [2, 6] });
  expect(fit.leftOut).toEqual([]);
});

test.each([
  ["a name, far past the first rows", brands.repeat(40), []],
  ["a name, beside a constant", brands.replaceAll("\n", ",2024\n"), []],
  ["the only name", "Total,4\nTotal,4\nTotal,8\n", []],
  ["a name, and then the file's total", `${brands.repeat(40)}Total,800\n`, [162]],
  ["a name, and another word for the total", `${brands}Sum,20\n`, [6]],
  ["below each group", "Bun,4\nTea,6\nTotal,10\nBun,8\nTotal,8\nTotal,18\n", [4, 6, 7]],
  ["above each group", "Total,10\nBun,4\nTea,6\nTotal,11\nBun,8\nTea,3\n", [2, 5]],
  ["running", "Bun,4\nTotal,4\nBun,6\nTotal,10\nBun,1\nTotal,11\n", [3, 5, 7]],
  ["with decimal commas", 'Bun,"1,5"\nTea,2\nTotal,"3,5"\nBun,"0,5"\nTea,1\nTotal,"1,5"\n', [4, 7]],
  ["with no figure", "Bun,4\nTotal,\nBun,6\nTotal,\n", [3, 5]],
  ["once, and out of date", "Bun,4\nTea,6\nTotal,9\n", [4]],
])("rows that say Total: %s", async (_, body, totals) => {
  const { leftOut } = await readTable(bytesOf(`k,sold,year\n${body}`));
  expect(leftOut.flatMap(({ rows }) => rows)).toEqual(totals);
});

test("quoted line breaks survive the edges of the pieces in which a file is read", async () => {
  const rows = await rowsOf(`item,sold\r\n${'"é\r\nb",1\r\n'.repeat(30_000)}`);
  expect(rows.length).toBe(30_001);
  expect(new Set(rows.slice(1).map(String))).toEqual(new Set(["é b,1"]));
});

test("rows that are not data are counted by reason", async () => {
  const table = await readTable(bytesOf("May\n\nDate,Sold\n2024-05-13,10\n,\n2024-05-14,14\nTotal,24\n"));
  expect([...table.rowNumbers]).toEqual([4, 6]);
  expect(table.leftOut.map(({ reason, rows }) => [reason, rows])).toEqual([
    ["above-header", [1]],
    ["empty", [5]],
    ["total", [7]],
  ]);
});

test.each([
  ["", /is empty/],
  ["date,sold\n", /no rows/],
  ["date,sold\n2024-05-13,1,204\n2024-05-14,9\n", /Row 2 has 3 cells/],
  ['date,sold\n2024-05-13,4\n2024-05-14,"9\n2024-05-15,9\n', /Row 3 opens a double quote/],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), /old \.xls/],
  ["%PDF-1.7", /PDF/],
  [workbook({ Sales: [["a"], [1]] }).subarray(0, 300), /damaged/],
])("a file that cannot be read names the cause: %#", async (file, message) => {
  await expect(rowsOf(file)).rejects.toMatchObject({
    code: "invalid",
    message: expect.stringMatching(message),
  });
});

describe("a workbook", () => {
  const styled = (style, value) => `<c s="${style}"><v>${value}</v></c>`;

  test("gives dates as written, and numbers that need no guessing", async () => {
    const rows = [
      ["date", "sold"],
      [styled(1, 45425), 1.234],
      [styled(2, 45426.99), styled(3, 2)],
    ];
    expect(await rowsOf(workbook({ Sales: rows }))).toEqual([
      ["date", "sold"],
      ["2024-05-13", 1.234],
      ["2024-05-14", 2],
    ]);
    expect((await rowsOf(workbook({ Sales: rows }, { properties: 'date1904="1"', level: 0 })))[1][0]).toBe(
      "2028-05-14",
    );
  });

  test("has shared and rich text, gaps, formulas and errors", async () => {
    const strings = "<si/><si><r><t>Fish </t></r><r><t>&amp; chips_x000D_</t></r><rPh><t>x</t></rPh></si>";
    const rows = [
      ["item", "note", "sold"],
      ['<c t="s"><v>1</v></c>', '<c r="C2"><f>1+2</f><v>3</v></c>'],
      ['<c t="b"><v>1</v></c>', '<c t="str"><f>""</f><v></v></c>', 4],
      ["Pie", '<c t="e"><v>#N/A</v></c>', "<c><f>A1</f><v/></c>"],
      ["Pie", "", 5],
    ];
    expect((await rowsOf(workbook({ Sales: rows }, { strings }))).slice(1, 4)).toEqual([
      ["Fish & chips", "", 3],
      ["TRUE", "", 4],
      ["Pie", "#N/A", "=A1"],
    ]);
  });

  test("repeats a date merged down a column, but not an amount", async () => {
    const rows = [
      ["date", "item", "sold"],
      [styled(1, 45425), "Bun", 4],
      ["", "Tea", ""],
      ["", "Pie", 2],
    ];
    const merges = '<mergeCells><mergeCell ref="A2:A3"/><mergeCell ref="C2:C3"/></mergeCells></worksheet>';
    const file = workbook({ Sales: sheetXml(rows).replace("</worksheet>", merges) });
    expect((await rowsOf(file)).slice(2)).toEqual([
      ["2024-05-13", "Tea", ""],
      ["", "Pie", 2],
    ]);
  });

  test("is read from its first visible sheet of data, or the one named", async () => {
    const file = workbook({
      Hidden: [["x"], [1], [2]],
      Cover: [["Read me"], ["See next sheet"]],
      May: [["a"], [3], [4]],
      June: [["b"], [5]],
    });
    const table = await readTable(file);
    expect([table.source.sheet, codes(table)]).toEqual(["May", ["several-sheets"]]);
    expect(await rowsOf(file, { sheet: "june" })).toEqual([["b"], [5]]);
    await expect(readTable(file, { sheet: "July" })).rejects.toMatchObject({ path: "sheet" });
  });
});
