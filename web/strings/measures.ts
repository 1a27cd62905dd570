/** The three ways to count service, in the same words wherever they appear. */

import type { Measure } from "signal-newsvendor";

export const measureNames: Record<Measure, string> = {
  "in-stock": "In-stock rate",
  "aggregate-fill": "Aggregate fill rate",
  "average-fill": "Average fill rate",
};

/** Over a figure that a plan has reached. */
export const serviceNames: Record<Measure, string> = {
  ...measureNames,
  "in-stock": "Days in stock",
  "aggregate-fill": "Demand served",
};

export const measureMeanings: Record<Measure, string> = {
  "in-stock": "The share of days with no stock-out.",
  "aggregate-fill": "The share of all demand that is served.",
  "average-fill": "The share served under each signal, averaged.",
};
