#pragma once

#include "support/catch.hpp"

#include "newsvendor/cycle.hpp"
#include "newsvendor/solve.hpp"

namespace cycle_cases {

using namespace newsvendor;

inline Demand normal_of(double mean, double sd) { return {.family = Family::normal, .mean = mean, .sd = sd}; }

/// The supplement's example.
inline Scenario alternating(Target target = {Measure::in_stock, 0.8}) {
  return {.economics = {.price = 6, .commit_cost = 2, .top_up_cost = 3, .leftover_cost = 1},
          .target = target,
          .signals = {{"Quiet", {}, normal_of(50, 15)}, {"Busy", {}, normal_of(100, 30)}},
          .transitions = {{0.2, 0.8}, {0.8, 0.2}}};
}

inline Scenario committed_to(double commitment, Scenario scenario = alternating()) {
  scenario.commitment = commitment;
  return scenario;
}

inline AdaptivePlan adaptive_of(const Scenario& scenario, int periods) {
  const Cycle result = cycle(scenario, {periods});
  REQUIRE(result.adaptive);
  return *result.adaptive;
}

inline auto near(double value, double margin) { return Approx(value).epsilon(0).margin(margin); }

}  // namespace cycle_cases
