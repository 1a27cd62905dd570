import type { Engine } from "../engine.js";
import { parseSalesOptions } from "../sales/options.js";
import { readSalesFrom } from "../sales/read-sales.js";
import { parseScenario } from "../shape/scenario.js";
import { finish, type Task } from "../task.js";
import type { Backtest, BacktestOptions, ColumnGuess, Fit, FitOptions } from "../types/history.js";
import type { Plan } from "../types/plan.js";
import type { SalesOptions, SalesReading } from "../types/sales.js";
import type { Scenario } from "../types/scenario.js";
import type { Table } from "../types/table.js";
import { backtestHistory } from "./backtest.js";
import { fitHistory } from "./fit.js";
import { guessColumnsOf } from "./guess-columns.js";
import { checkTable, parseBacktestOptions, parseFitOptions } from "./options.js";
import { solveInWholeUnits } from "./order-sheet.js";

/** From a table of past sales to orders. Each `…Task` is its namesake in short steps. */
export interface SalesHistory {
  /** One series for each product, or the question that must be answered first. */
  readSales(table: Table, options?: SalesOptions): SalesReading;
  readSalesTask(table: Table, options?: SalesOptions): Task<SalesReading>;
  /** What each column holds, and a first try at the options of `fit`. */
  guessColumns(table: Table): ColumnGuess;
  guessColumnsTask(table: Table): Task<ColumnGuess>;
  /** Signals and transitions, ready to put in a scenario. */
  fit(table: Table, options: FitOptions): Fit;
  fitTask(table: Table, options: FitOptions): Task<Fit>;
  /** How order sheets fitted on earlier periods would have done. The scenario's own signals are ignored. */
  backtest(table: Table, fit: FitOptions, scenario: Scenario, options?: BacktestOptions): Backtest;
  backtestTask(table: Table, fit: FitOptions, scenario: Scenario, options?: BacktestOptions): Task<Backtest>;
  /** The best plan in whole units, or the scenario's packs, with one order per signal. */
  orderSheet(scenario: Scenario): Plan;
}

export function salesHistory(engine: Engine): SalesHistory {
  const readSalesTask: SalesHistory["readSalesTask"] = (table, options) =>
    readSalesFrom(checkTable(table), parseSalesOptions(options));
  const guessColumnsTask: SalesHistory["guessColumnsTask"] = (table) => guessColumnsOf(checkTable(table));
  const fitTask: SalesHistory["fitTask"] = (table, options) =>
    fitHistory(engine, checkTable(table), parseFitOptions(options));
  const backtestTask: SalesHistory["backtestTask"] = (table, fit, scenario, options) =>
    backtestHistory(
      engine,
      checkTable(table),
      parseFitOptions(fit),
      parseScenario(scenario),
      parseBacktestOptions(options),
    );
  return {
    readSalesTask,
    guessColumnsTask,
    fitTask,
    backtestTask,
    readSales: (table, options) => finish(readSalesTask(table, options)),
    guessColumns: (table) => finish(guessColumnsTask(table)),
    fit: (table, options) => finish(fitTask(table, options)),
    backtest: (...inputs) => finish(backtestTask(...inputs)),
    orderSheet: (scenario) => solveInWholeUnits(engine, parseScenario(scenario)),
  };
}
