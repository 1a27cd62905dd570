// Times the daily plan, with a standing order and a 90% in-stock target.
import { dailyItem, dailyTerms } from "../support/daily.js";
import { medianMilliseconds, medianOfRuns } from "./timing.mjs";

const threeYears = 1096;

export function dailyRows(calculator) {
  const plan = (item) => calculator.planDays(item, dailyTerms(3));
  const [usual, ...slower] = [200, 8, 0.5].map((mean) => {
    const item = dailyItem(threeYears, mean);
    return {
      name: `Three years of ${mean} a day`,
      milliseconds: medianMilliseconds(() => plan(item)),
      goal: 40,
    };
  });
  const beside = { name: "three years of one", milliseconds: usual.milliseconds, within: 15 };
  const long = dailyItem(10 * threeYears, 200);
  const many = Array.from({ length: 10 }, (_, seed) => dailyItem(threeYears, 200, seed + 1));
  return [
    usual,
    ...slower,
    { name: "Thirty years of one item", milliseconds: medianOfRuns(3, () => plan(long)), beside },
    { name: "Three years of ten items", milliseconds: medianOfRuns(3, () => many.map(plan)), beside },
  ];
}
