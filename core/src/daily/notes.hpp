#pragma once

#include <optional>
#include <vector>

#include "daily/forecast.hpp"
#include "daily/sold_out.hpp"
#include "model/problem.hpp"

namespace newsvendor {

/// What the replay has learnt by the last day of sales.
struct Findings {
  const SalesSeries& sales;
  const std::vector<Day>& days;
  const std::vector<SeenDemand>& seen;
  const Forecaster& forecaster;
  /// As it was asked for.
  std::optional<Target> target;
  double reachable_service = 1;
};

/// What someone should know before trusting the orders.
std::vector<Notice> daily_notes(const Findings& findings, const Problem& terms);

}  // namespace newsvendor
