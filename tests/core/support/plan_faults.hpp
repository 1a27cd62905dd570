#pragma once

#include <optional>
#include <string>

#include "newsvendor/error.hpp"
#include "newsvendor/plan.hpp"

namespace newsvendor::testing {

/// The result of solving a valid scenario, judged without knowing the answer.
struct Verdict {
  /// Absent if the target cannot be reached.
  std::optional<Plan> plan;
  /// Empty if the plan is finite, allowed, feasible and meets its upper bound; or if it is true that none
  /// exists.
  std::string fault;
};

Verdict solve_and_judge(const Scenario& scenario);

bool warns(const Plan& plan, const char* code);

/// The most that `upperBound` may exceed a plan's profit, rounding aside.
double promised_gap(const Plan& plan);

}  // namespace newsvendor::testing
