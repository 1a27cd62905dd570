import { readTable } from "signal-newsvendor";
import { describe, expect, test } from "vitest";
import { terms } from "../support/scenarios.js";
import { seeded } from "../support/seeded.js";
import { bakeryCsv, bytesOf, calculator, codes, dayAfter, fitFile, summary } from "./support/sales.js";

const dated = { demand: "sold", date: "date" };
const byWeekday = { ...dated, signals: [{ calendar: "weekday" }] };
const column = (cells, options) =>
  fitFile(`sold\tx\n${cells.map((cell) => `${cell}\ta`).join("\n")}`, { demand: "sold", ...options });
const days = (dates, options) =>
  fitFile(`date\tsold\n${dates.map((date) => `${date}\t1`).join("\n")}`, { ...dated, ...options });
const refusal = (code, path, message = /./) => ({
  name: "InputError",
  code,
  path,
  message: expect.stringMatching(message),
});

describe("numbers", () => {
  test.each([
    [["1,204", "4,5"], 2.852],
    [["1,204", "4.5"], 604.25],
    [["1.204", "1.000.000"], 500_602],
    [["1,204", "986"], 1095],
    [["0,125", "1,375"], 0.75],
    [["1 204", "1'204", "1\u202f204,0"], 1204],
    [["1,20,000", "1.2e5"], 120_000],
    [["12 pcs", "１４", "1 pc"], 9],
  ])("%j have the mean %d", async (cells, mean) => {
    expect((await column(cells)).groups[0].mean).toBeCloseTo(mean, 9);
  });

  test("a column that cannot tell its decimal mark asks", async () => {
    await expect(column(["1.204", "2.500"])).rejects.toMatchObject(
      refusal("ambiguous", "decimalMark", /Row 2.*1\.204 or 1204/),
    );
    expect(summary(await column(["1.204", "2.500"], { decimalMark: "," }))).toEqual({ All: [2, 1852] });
  });

  test("mixed units are an error", async () => {
    await expect(column(["1.5 kg", "500 g"])).rejects.toMatchObject(
      refusal("invalid", "demand", /^Row 3.*one unit/),
    );
  });

  test.each(["twelve", "#DIV/0!", "1.2k", "1O", "Infinity", "3,5", "-4", "(4)"])(
    "%s is named by row and column",
    async (bad) => {
      await expect(column(["1.5 kg", bad, "2.5"])).rejects.toMatchObject(
        refusal("invalid", "demand", /^Row 3, column “sold”/),
      );
      const skipped = await column(["1.5 kg", bad, "2.5"], { badCells: "skip" });
      expect([summary(skipped), skipped.leftOut[0].rows]).toEqual([{ All: [2, 2] }, [3]]);
    },
  );
});

describe("dates", () => {
  test.each([
    "Mon, May 13th, 2024",
    "13-May-24",
    "2024/5/13 7:05",
    "2024年5月13日",
    "Mo. 13. Mai 2024",
    "mar. 13 mai 2024",
    "13.5.24 23:59 Uhr",
    "45425.75",
    "Mon May 13 00:10:00 UTC 2024",
  ])("%s is 13 May 2024", async (date) => expect((await days([date])).span.from).toBe("2024-05-13"));

  test("a column that cannot tell its order asks, and the answer is obeyed", async () => {
    await expect(days(["01/02/2024", "02/02/2024"])).rejects.toMatchObject(refusal("ambiguous", "dateOrder"));
    expect((await days(["01/02/2024"], { dateOrder: "mdy" })).span.from).toBe("2024-01-02");
    await expect(days(["24-05-13", "24-05-14"])).rejects.toMatchObject(
      refusal("ambiguous", "dateOrder", /year/),
    );
    expect((await days(["24-05-13"], { dateOrder: "ymd" })).span.from).toBe("2024-05-13");
  });

  test("rows outside the filter help to settle the order", async () => {
    const file = "date,item,sold\n01/02/2024,Bun,3\n13/02/2024,Tea,4";
    expect((await fitFile(file, { ...dated, where: { item: "bun" } })).span.from).toBe("2024-02-01");
  });

  test.each([
    [["2024-02-28", "2024-02-30"], {}],
    [["13/02/2024", "02/14/2024"], {}],
    [["01/02/2024", "13/02/2024"], { dateOrder: "mdy" }],
  ])("%j cannot all be right", async (dates, options) => {
    await expect(days(dates, options)).rejects.toMatchObject(refusal("invalid", "date", /^Row 3/));
  });
});

describe("rows become periods", () => {
  const till =
    "date,item,sky,sold\n2024-05-13,Bun,Sun,2\n2024-05-13,Bun,,-1\n2024-05-14,Tea,Rain,1\n2024-05-16,Bun,Sun,5\n";
  const buns = { date: "date", where: { " ITEM": "bun " } };

  test("counting rows, a day with only other items is a zero, and one not in the file is not", async () => {
    const result = await fitFile(till, { ...buns, signals: ["sky"] });
    expect(summary(result)).toEqual({ Sun: [2, 1.5], Rain: [1, 0] });
    expect(codes(result)).toEqual(expect.arrayContaining(["missing-dates", "absent-as-zero"]));
    expect(summary(await fitFile(till, { ...buns, absent: "skip" }))).toEqual({ All: [2, 1.5] });
  });

  test("with a column of sales such a day is skipped, and refunds are netted", async () => {
    expect(summary(await fitFile(till, { ...buns, demand: "sold" }))).toEqual({ All: [2, 3] });
    expect(summary(await fitFile(till, { ...buns, demand: "sold", absent: "zero" }))).toEqual({
      All: [3, 2],
    });
  });

  test("a blank is never a zero, and every row is either used or counted", async () => {
    const file =
      "date,sky,sold\n2024-05-12,a,7\n2024-05-13,a,10\n2024-05-14,a,\n,a,3\n2024-05-15,,4\n2024-05-16,a,0\n2024-05-17,a,n/a\n2024-05-18,a,12";
    const result = await fitFile(file, {
      ...dated,
      signals: ["sky"],
      absent: "zero",
      zeros: "skip",
      recent: 2,
    });
    expect(summary(result)).toEqual({ a: [2, 11] });
    expect(Object.fromEntries(result.leftOut.map(({ reason, rows }) => [reason, rows]))).toEqual({
      "no-demand": [4, 8],
      "no-date": [5],
      "no-signal": [6],
      zero: [7],
      older: [2],
    });
  });

  test("of two columns with one name, neither is picked in silence", async () => {
    await expect(fitFile("sold,Sold\n1,2", { demand: "sold" })).rejects.toMatchObject(
      refusal("ambiguous", "demand"),
    );
    expect(summary(await fitFile("sold,Sold\n1,2", { demand: "sold (b)" }))).toEqual({ All: [1, 2] });
  });

  test("filters match numbers however they are written", async () => {
    for (const closed of ["0", 0, false]) {
      expect(
        summary(await fitFile("closed,sold\n0.0,4\n1,9\n0,6", { demand: "sold", where: { closed } })),
      ).toEqual({ All: [2, 5] });
    }
  });

  test.each([
    [{ demand: "qty" }, "demand", /no column “qty”.*“sold”/],
    [{ ...dated, where: { item: "Pie" } }, "where.item", /“Bun”, “Tea”/],
    [{ ...dated, where: { constructor: "x" } }, "where.constructor", /no column/],
    [{ ...dated, signals: ["sold"] }, "signals[0]", /Row 3.*row 2/],
    [{ ...dated, soldOut: "item" }, "soldOut", /Row 2/],
    [{ demand: "sold", signals: [{ calendar: "month" }] }, "signals[0]", /date/],
    [{ ...dated, signals: [{ column: "sold", bins: [2, 1] }] }, "signals[0].bins", /rising/],
    [{ ...dated, famly: "gamma" }, "famly", /not known/],
    [{}, "demand", /Choose/],
  ])("%j is refused", async (options, path, message) => {
    await expect(fitFile(till, options)).rejects.toMatchObject(refusal("invalid", path, message));
  });
});

describe("signals", () => {
  const file = `date,heat,promo,sold\n${Array.from({ length: 12 }, (_, day) => `${dayAfter(day + 24)},${day + 0.5},${day % 2},${day}`).join("\n")}`;
  const named = async (...signals) =>
    (await fitFile(file, { ...dated, signals })).groups.map(({ name, periods }) => `${name} ×${periods}`);

  test("come from the calendar, columns, bins and their crossings, in their natural order", async () => {
    expect(await named({ calendar: "weekday" })).toEqual([
      "Mon ×2",
      "Tue ×1",
      "Wed ×1",
      "Thu ×2",
      "Fri ×2",
      "Sat ×2",
      "Sun ×2",
    ]);
    expect(await named({ calendar: "month" })).toEqual(["Jan ×7", "Feb ×5"]);
    expect(await named({ column: "heat", bins: 3 })).toEqual([
      "Heat under 4 ×4",
      "Heat 4 to under 8 ×4",
      "Heat 8 or more ×4",
    ]);
    expect(await named({ column: "heat", bins: [2.5] })).toEqual([
      "Heat under 2.5 ×2",
      "Heat 2.5 or more ×10",
    ]);
    expect(await named({ calendar: "weekend" }, { column: "promo", prefix: true })).toEqual([
      "Weekday · Promo: no ×4",
      "Weekday · Promo: yes ×4",
      "Weekend · Promo: no ×2",
      "Weekend · Promo: yes ×2",
    ]);
  });

  test("the last period is followed by the first, so the plan weighs signals as observed", async () => {
    const { signals, transitions } = await fitFile("sky,sold\na,1\na,2\na,4\nb,3\nc,9", {
      demand: "sold",
      signals: ["sky"],
    });
    expect(transitions).toEqual([
      [2 / 3, 1 / 3, 0],
      [0, 0, 1],
      [1, 0, 0],
    ]);
    const shares = calculator
      .solve({ ...terms, signals, transitions })
      .signals.map((signal) => signal.probability);
    expect(shares).toEqual([0.6, 0.2, 0.2].map((share) => expect.closeTo(share, 12)));
  });
});

describe("demand", () => {
  test("sold-out days are fitted as cut short", async () => {
    const { normal } = seeded(5);
    const rows = Array.from({ length: 3000 }, () => Math.round(100 + 20 * normal())).map(
      (demand) => `${Math.min(demand, 105)},${demand >= 105 ? "x" : ""}`,
    );
    const file = `sold,out\n${rows.join("\n")}`;
    const plain = await fitFile(file, { demand: "sold", family: "normal" });
    const censored = await fitFile(file, { demand: "sold", family: "normal", soldOut: "out" });
    expect(plain.signals[0].demand.mean).toBeLessThan(95.5);
    expect(Math.abs(censored.signals[0].demand.mean - 100)).toBeLessThan(1.2);
    expect(Math.abs(censored.signals[0].demand.sd - 20)).toBeLessThan(1.2);
    expect(censored.groups).toEqual(plain.groups);
  });

  test("thin, constant and suspicious groups get a note", async () => {
    expect(codes(await column([5, 5, 5]))).toEqual(["thin-evidence", "constant-demand"]);
    expect(codes(await column([0, ...Array(11).keys()].map((n, at) => (at ? 50 + n : 0))))).toEqual([
      "zero-sales",
    ]);
    expect(codes(await column([5, 6], { family: "negative-binomial" }))).toContain("other-family");
  });

  const families =
    "auto normal lognormal gamma weibull exponential truncated-normal uniform triangular beta poisson negative-binomial binomial constant table mixture";
  test.each(families.split(" "))("a %s fit of any sales solves", async (family) => {
    const { below, normal, pick, uniform } = seeded(family.length * 977 + family.charCodeAt(1));
    for (let round = 0; round < 12; round++) {
      const [scale, spread, decimals] = [
        pick([0.02, 1, 8, 300, 1e5]),
        pick([0, 0.01, 0.3, 1.5]),
        pick([0, 0, 3]),
      ];
      const [zeros, soldOut] = [pick([0, 0, 0.3, 1]), pick([0, 0, 0.3, 1])];
      const row = (_, day) => {
        const sold = uniform() < zeros && day % 7 > 3 ? 0 : scale * Math.exp(spread * normal());
        return `${dayAfter(day)},${sold.toFixed(decimals)},${Number(uniform() < soldOut)}`;
      };
      const file = `date,sold,out\n${Array.from({ length: 1 + below(50) }, row).join("\n")}`;
      const { signals, transitions } = await fitFile(file, { ...byWeekday, soldOut: "out", family });
      const plan = calculator.solve({ ...terms, signals, transitions });
      expect(plan.service.inStock, file).toBeGreaterThanOrEqual(0.9 - 1e-8);
    }
  });
});

describe("guessColumns", () => {
  const guess = async (file) => calculator.guessColumns(await readTable(bytesOf(file))).options;
  const signals = [{ calendar: "weekday" }];

  test("finds the item and the sold-out marks of a long file", async () => {
    expect(await guess(bakeryCsv())).toEqual({
      date: "Date",
      demand: "Sold",
      soldOut: "Sold out",
      where: { Product: "Croissant" },
      signals,
    });
  });

  test("counts a till's rows, and does not take its prices for sales", async () => {
    const file =
      "When,Receipt no,What,Price\n2024-05-13 08:00,1,Tea,2.5\n2024-05-13 08:10,2,Bun,1.2\n2024-05-13 09:00,3,Bun,1.2";
    expect(await guess(file)).toEqual({ date: "When", where: { What: "Bun" }, absent: "zero", signals });
  });

  test("leaves out closed days, and passes over the weather", async () => {
    const file = "day,is_closed,rain,steak\n2024-05-13,0,0.2,30\n2024-05-14,1,3.5,0";
    expect(await guess(file)).toEqual({ date: "day", demand: "steak", where: { is_closed: "0" }, signals });
  });
});

test.each([
  ["date,sold\n01/02/2024,8\n02/02/2024,9", ["Day first", "Month first"]],
  ["date,sold\n24-05-13,8\n24-05-14,9", ["Day first", "Year first"]],
  ["date;sold\n2024-05-13;1.204", ["1,234.5 (decimal point)", "1.234,5 (decimal comma)"]],
  ["date,sold\n2024-05-13,8\n2024-05-14,twelve", ["Leave such rows out"]],
  ["date,sold\n2024-05-13,8\n2024-05-14,-2", ["Leave such rows out"]],
  ["date,sold,sold\n2024-05-13,8,9", ["sold (B)", "sold (C)"]],
  ["date,qty\n2024-05-13,8", []],
])("each cure of the error in %j gives a fit", async (file, labels) => {
  const { cures } = await fitFile(file, dated).catch((error) => error);
  expect(cures.map(({ label }) => label)).toEqual(labels);
  for (const { options } of cures)
    expect((await fitFile(file, { ...dated, ...options })).groups).toHaveLength(1);
});
