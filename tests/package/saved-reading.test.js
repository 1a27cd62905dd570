import { readTable, tableLimits } from "signal-newsvendor";
import { describe, expect, test } from "vitest";
import { daily, range, read, total, units } from "./support/readings.js";
import { bytesOf, calculator, dayAfter, summary } from "./support/sales.js";

/** Days `from` to `to` of a month of 2024 at two shops, with a column for each product. */
function exported(
  month,
  from,
  to,
  { header = "Datum;Filiale;Brezel;Semmel", shop = "Nord", date = (day) => `${day}.${month}.2024` } = {},
) {
  const figures = (day) =>
    header
      .split(";")
      .slice(2)
      .map((_, at) => units(day + at));
  const lines = range(to - from + 1).flatMap((at) =>
    [shop, "Süd"].map((name) => [date(from + at), name, ...figures(from + at)].join(";")),
  );
  return [header, ...lines].join("\n");
}

/** As the first release of `readSales` gave them. They must go on reading such a file. */
const saved = {
  date: "Datum",
  dateOrder: "dmy",
  demand: ["Brezel", "Semmel"],
  product: null,
  sites: { Filiale: "Nord" },
  drivers: [],
  headings: ["Datum", "Filiale", "Brezel", "Semmel"],
};

describe("saved options", () => {
  test("read next month's export with no question, even where its dates could go both ways", async () => {
    const march = await read(exported(3, 1, 31), { answers: [/Each/, /Only Nord/] });
    expect([march.topics, march.options]).toEqual([["demand", "sites"], saved]);
    const april = await read(exported(4, 1, 10), { options: saved });
    expect([april.topics, april.sales.Brezel, april.items[0].dates[0]]).toEqual([
      [],
      [10, total(11) - units(0)],
      "2024-04-01",
    ]);
  });

  test.each([
    ["a product is gone", { header: "Datum;Filiale;Brezel;Stollen" }, "demand"],
    ["a product is new", { header: "Datum;Filiale;Brezel;Semmel;Stollen" }, "demand"],
    ["the date has another heading", { header: "Tag;Filiale;Brezel;Semmel" }, "date"],
    ["the month comes first", { date: (day) => `4/${day}/2024` }, "dateOrder"],
    ["the shop is gone", { shop: "West" }, "sites"],
  ])("ask again, and only of that, when %s", async (_, change, topic) => {
    const { asked } = await read(exported(4, 1, 30, change), { options: saved });
    expect(asked).toMatchObject([
      { topic, message: expect.stringMatching(/^The earlier answer does not fit/) },
    ]);
  });

  test("do not count rows once the export has a quantity", async () => {
    const { options } = await read(daily("Date,Item", (date) => [`${date},Bun`, `${date},Bun`]));
    const next = await read(
      daily("Date,Item,Qty", (date) => [`${date},Bun,2`, `${date},Bun,3`]),
      { options },
    );
    expect([next.topics, next.sales]).toEqual([["demand"], { Bun: [28, 140] }]);
  });

  test("do not add up shops when the column that chose one is gone", async () => {
    const { topics } = await read(exported(4, 1, 30).replace(/;(?:Filiale|Nord|Süd)/g, ""), {
      options: saved,
    });
    // The two shops sold alike, so without their names the rows look like copies.
    expect(topics).toEqual(["sites", "copies"]);
  });
});

test("what was decided without a question can be changed", async () => {
  const file = daily("Date,Category,Item,Qty,Void", (date) => [
    `${date},Food,Bun,2,no`,
    `${date},Food,Pie,3,no`,
    `${date},Food,Pie,1,yes`,
  ]);
  const { decisions, topics } = await read(file);
  const changed = async (topic, answer) => {
    const { choices } = decisions.find((decision) => decision.topic === topic);
    return (await read(file, { options: choices.find((choice) => answer.test(choice.answer)).options }))
      .sales;
  };
  expect([topics, decisions.map(({ choices, chosen }) => choices[chosen].answer)]).toEqual([
    [],
    ["Date", "Qty", "Item", "None", "No, leave them out", "None"],
  ]);
  expect(await changed("product", /Category/)).toEqual({ Food: [28, 140] });
  expect(await changed("voids", /Yes/)).toEqual({ Bun: [28, 56], Pie: [28, 112] });
  expect(await changed("demand", /each row/)).toEqual({ Bun: [28, 28], Pie: [28, 28] });
});

test.each([
  [{ demnd: "Qty" }, "demnd"],
  [{ demand: [] }, "demand"],
  [{ timeZone: "Mars/Olympus" }, "timeZone"],
  [{ dayStarts: 30 }, "dayStarts"],
  [{ where: { Qty: 99 } }, "where.Qty"],
])("%j is refused", async (options, path) => {
  await expect(read("Date,Qty\n2024-01-01,3", { options })).rejects.toMatchObject({ code: "invalid", path });
});

test("too many products are refused", async () => {
  const file = daily(
    "Date,Item,Qty",
    (date) => range(tableLimits.products + 1).map((item) => `${date},P${item},1`),
    1,
  );
  await expect(read(file)).rejects.toMatchObject({
    code: "too-large",
    message: expect.stringMatching(/5,000 products/),
  });
});

test("the task reports rising progress, and ends with the same reading", async () => {
  const table = await readTable(
    bytesOf(
      `Item,${range(50).map(dayAfter)}\n${range(200)
        .map((item) => `P${item},${range(50).map((day) => units(day + item))}`)
        .join("\n")}`,
    ),
  );
  const task = calculator.readSalesTask(table);
  const shares = [];
  let step = task.next();
  for (; !step.done; step = task.next()) shares.push(step.value);
  expect(shares.every((share, at) => share <= 1 && share >= (shares[at - 1] ?? 0) - 1e-12)).toBe(true);
  expect([step.value.items.length, step.value]).toEqual([200, calculator.readSales(table)]);
});

test.each([
  [
    "a receipt number",
    daily("Date,Transaction,Item", (date, day) => [1, 2, 3].map((at) => `${date},${3 * day + at},Bun`)),
    3,
  ],
  ["a date in parts", daily("Year,Month,Day,Sold", (date) => `${date.replaceAll("-", ",")},7`), 7],
  ["a column a date", `Item,${range(28).map(dayAfter)}\nBun,${Array(28).fill(7)}`, 7],
  [
    "a date written once, and voids",
    daily("Date,Item,Qty,Void", (date) => [`${date},Bun,3,no`, ",Bun,4,no", ",Bun,9,yes"]),
    7,
  ],
])("guessColumns and fit read %s as readSales does", async (_, file, mean) => {
  const table = await readTable(bytesOf(file));
  expect(summary(calculator.fit(table, { ...calculator.guessColumns(table).options, signals: [] }))).toEqual({
    All: [28, mean],
  });
});
