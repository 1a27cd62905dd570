// Files whose words the reader does not know, so that their values and their shape must tell.
import { readTable } from "signal-newsvendor";
import { describe, expect, test } from "vitest";
import { daily, range, read, total, units } from "./support/readings.js";
import { codes, dayAfter } from "./support/sales.js";

const rye = (day) => 5 + ((day * day) % 11);
const ryeTotal = range(28).reduce((sum, day) => sum + rye(day), 0);
const both = { Bun: [28, total(28)], Rye: [28, ryeTotal] };
const twoRows = (line) => (date, day) => [line(date, "Bun", units(day)), line(date, "Rye", rye(day))];

describe("a column of numbers", () => {
  test.each([
    ["Xyz", (day) => units(day, 13)],
    ["Xyz", (day) => [11, 85, 160][day % 3]],
    ["Sales", (day) => units(day, 15)],
    ["Sold", (day) => total(day + 1)],
  ])("that stands alone under %s is asked about if it is unlike units: %#", async (heading, figure) => {
    const { topics } = await read(daily(`Date,${heading}`, (date, day) => `${date},${figure(day)}`));
    expect(topics).toEqual(["demand"]);
  });

  test("that is another times a price is not the first choice", async () => {
    const line = (date, item, sold) => `${date},${item},${sold * (item === "Bun" ? 3 : 7)},${sold}`;
    const { asked, sales } = await read(daily("Date,Item,Xyz,Zyx", twoRows(line)));
    expect([sales, asked[0].choices[1].label]).toEqual([both, expect.stringMatching(/^Xyz.*money/)]);
  });

  test("that sums the other products is left out, with a note", async () => {
    const reading = await read(
      daily("Date,Bun,Rye,Xyz", (date, day) => [date, units(day), rye(day), units(day) + rye(day)].join()),
    );
    expect([reading.sales, reading.notes[0].message]).toEqual([both, expect.stringMatching(/Xyz.*the sum/)]);
  });

  test("of a product named after the weather is no driver", async () => {
    const { items } = await read(
      daily("Date,Bun,Snow cone", (date, day) => `${date},${units(day)},${rye(day)}`),
    );
    expect(items.map(({ name, drivers }) => [name, drivers])).toEqual([
      ["Bun", undefined],
      ["Snow cone", undefined],
    ]);
  });
});

describe("a column for each weekday", () => {
  const week = (number, sold) => range(7).map((day) => sold(7 * number + day));
  test.each([
    ["Week of,Item,Mon,Tue,Wed,Thu,Fri,Sat,Sun", (number) => dayAfter(7 * number)],
    ["Week ending,Item,M,T,W,T,F,S,S", (number) => dayAfter(7 * number + 6)],
    ["Week starting,Item,Mon,Tue,Wed,Thu,Fri,Sat,Sun", (number) => dayAfter(7 * number - 1)],
    ["Jahr,KW,Artikel,Mo,Di,Mi,Do,Fr,Sa,So", (number) => `2024,${number + 1}`],
    [
      "Semana,Producto,Lunes,Martes,Miércoles,Jueves,Viernes,Sábado,Domingo",
      (number) => `${7 * number + 1}/1/2024`,
    ],
  ])("%s", async (header, when) => {
    const lines = range(4).flatMap((at) => [
      `${when(at)},Bun,${week(at, units)}`,
      `${when(at)},Rye,${week(at, rye)}`,
    ]);
    const { topics, sales, items } = await read([header, ...lines].join("\n"));
    expect([topics, sales]).toEqual([[], both]);
    expect(items[0]).toMatchObject({
      dates: range(28).map(dayAfter),
      units: range(28).map((day) => units(day)),
    });
  });

  test("may start on Tuesday, and have a sum beside it", async () => {
    const { items } = await read(
      "Week,Tue,Wed,Thu,Fri,Sat,Sum\n2024-01-01,4,5,6,7,8,30\n2024-01-08,5,4,6,9,8,32",
    );
    expect(items[0].dates).toEqual([1, 2, 3, 4, 5, 8, 9, 10, 11, 12].map(dayAfter));
  });

  test("is refused where its weeks are those of each month", async () => {
    const lines = range(8).map((at) => `2024,${3 + (at >> 2)},${1 + (at % 4)},${week(at, units)}`);
    await expect(read(["Year,Month,Week,Mon,Tue,Wed,Thu,Fri,Sat,Sun", ...lines].join("\n"))).rejects.toThrow(
      /without a date for each week/,
    );
  });

  test("of 0 and 1 only marks the day of its row", async () => {
    const line = (date, day) => [date, units(day), range(7).map((at) => Number(at === day % 7))].join();
    expect((await read(daily("Date,Sold,Mon,Tue,Wed,Thu,Fri,Sat,Sun", line))).sales).toEqual({
      Sold: both.Bun,
    });
  });
});

describe("dates and periods", () => {
  test.each(["pl", "cs", "ru", "tr", "fi", "hu", "id", "sv"])(
    "months are read by name in %s",
    async (language) => {
      const format = new Intl.DateTimeFormat(language, { dateStyle: "long", timeZone: "UTC" });
      const { items } = await read(
        daily("Date;Sold", (date, day) => `${format.format(new Date(date))};${units(day)}`, 366),
      );
      expect(items[0].dates).toEqual(range(366).map(dayAfter));
    },
  );

  test.each([
    [range(12).map((day) => `${day + 1} Mar`), []],
    ["Jan Feb Mar Apr Xyz Jun Jul Aug Sep Oct Nov Dec".split(" "), ["layout"]],
    [[..."bcdfghklpqrt"].map((letter) => `${letter}yy`), ["layout"]],
  ])("periods in the headings: %#", async (headings, topics) => {
    const row = (name, scale) => [name, range(12).map((day) => units(day, scale))].join();
    expect(await read(`Item,${headings}\n${row("Bun", 1)}\n${row("Tea", 2)}`)).toMatchObject({
      topics,
      sales: { Bun: [12, total(12)], Tea: [12, total(12, 2)] },
    });
  });

  test("a time may have a point in it", async () => {
    const { items } = await read("Aika;Kpl\n13.1.2024 7.15;2\n13.1.2024 12.40.05;3\n14.1.2024 9.05;4");
    expect(items[0]).toMatchObject({ dates: ["2024-01-13", "2024-01-14"], units: [5, 4] });
  });
});

describe("rows that are no sales", () => {
  const till = (header, sale, other) =>
    daily(header, (date) =>
      range(10).map((at) => `${date},${at % 2 ? "Bun" : "Rye"},2,${at ? sale : other}`),
    );
  test.each([
    ["Tarih,Ürün,Adet,Durum", "Tamamlandı", "İptal", []],
    ["Date,Item,Qty,Makulerad", "Nej", "Ja", []],
    ["Date,Item,Qty,Payment", "Card", "VOID", []],
    ["Date,Item,Qty,Notes", "", "cancelled", []],
    ["Date,Item,Qty,Valid", "Y", "N", ["sites"]],
    ["Date,Item,Qty,Status", "1", "9", ["sites"]],
  ])("%s", async (header, sale, other, topics) => {
    expect(await read(till(header, sale, other))).toMatchObject({
      topics,
      sales: { Bun: [28, 280], Rye: [28, 224] },
    });
  });

  test("a rare state in an unknown language is asked about", async () => {
    expect((await read(till("Date,Xyz,Qty,Zyx", "aa", "bb"))).topics).toContain("sites");
  });

  test("exports that overlap get a note", async () => {
    const lines = twoRows((...cells) => cells.join());
    const file = daily("Date,Item,Qty", lines);
    expect(codes(await read(file))).toEqual([]);
    expect(codes(await read(`${file}\n${daily(undefined, lines, 5)}`))).toEqual(["repeated-rows"]);
  });
});

test("a time on some days only is offered as that of selling out", async () => {
  const { topics, items } = await read(
    daily("Date,Qty,Xyz", (date, day) => `${date},${units(day)},${day % 4 ? "" : "13:10"}`),
  );
  expect([topics, items[0].soldOut]).toEqual([["soldOut"], range(28).map((day) => day % 4 === 0)]);
});

test("the status of a promotion is a driver, and parts no rows", async () => {
  const { topics, options } = await read(
    daily("Date,Qty,Promo status", (date, day) => `${date},${units(day)},${day % 9 ? 0 : 1}`),
  );
  expect([topics, options.drivers]).toEqual([[], ["Promo status"]]);
});

test("a few Chinese words are not taken for Korean", async () => {
  const { columns } = await readTable(
    Buffer.from("\xc8\xd5\xc6\xda,\xc3\xe6\xb0\xfc\n2024-01-01,4", "latin1"),
  );
  expect(columns.map(({ name }) => name)).toEqual(["日期", "面包"]);
});
