import { readTable } from "signal-newsvendor";
import { expect, test } from "vitest";
import { seeded } from "../support/seeded.js";
import { bytesOf, calculator, dayAfter } from "./support/sales.js";

// A free top-up and few units make it likeliest that both rules run out on the very same days.
const terms = {
  version: 1,
  economics: { price: 6, commitCost: 2, topUpCost: 2, leftoverCost: 1 },
  target: { measure: "in-stock", level: 0.95 },
};
const options = { demand: "sold", date: "date", signals: ["coin"], family: "normal" };

test("a signal of pure noise is said to help in at most one file of forty", async () => {
  const { normal, pick } = seeded(2011);
  const row = (_, day) =>
    `${dayAfter(day)},${Math.max(0, Math.round(10 + 3.5 * normal()))},${pick(["a", "b", "c"])}`;
  let helped = 0;
  for (let file = 0; file < 80; file++) {
    const table = await readTable(bytesOf(`date,sold,coin\n${Array.from({ length: 200 }, row).join("\n")}`));
    helped += calculator.backtest(table, options, terms).verdict === "helps";
  }
  expect(helped).toBeLessThanOrEqual(2);
});
