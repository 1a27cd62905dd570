#pragma once

#include "support/catch.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "newsvendor/error.hpp"
#include "newsvendor/scenario.hpp"

namespace newsvendor::testing {

/// The worked example's costs, with these demands equally likely.
inline Scenario scenario_of(const std::vector<Demand>& demands, std::optional<Target> target) {
  Scenario scenario{.economics = {6, 2, 3, 1}, .target = target};
  for (const Demand& demand : demands) {
    scenario.signals.push_back({"S", 1.0 / static_cast<double>(demands.size()), demand});
  }
  return scenario;
}

/// The supplement's worked example.
inline Scenario paper_example(std::optional<Target> target = Target{Measure::in_stock, 0.8}) {
  return scenario_of({{Family::normal, 50, 15}, {Family::normal, 100, 30}}, target);
}

inline Demand table_of(std::vector<double> values, std::vector<double> weights = {}) {
  return {.family = Family::table, .values = std::move(values), .weights = std::move(weights)};
}

inline Demand two_humps() {
  return {.family = Family::mixture,
          .components = {{0.7, {Family::normal, 40, 4}}, {0.3, {Family::normal, 120, 6}}}};
}

/// Matches within an absolute distance, and with none of Approx's relative allowance.
inline Approx within(double value, double distance) { return Approx(value).epsilon(0).margin(distance); }

/// The error that some work throws; the test fails if there is none.
template <class Work>
InputError error_of(const Work& work) {
  try {
    work();
  } catch (const InputError& error) {
    return error;
  }
  FAIL("No InputError was thrown.");
  return {ErrorCode::invalid, "", ""};
}

}  // namespace newsvendor::testing
