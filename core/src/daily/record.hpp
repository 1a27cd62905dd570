#pragma once

#include <vector>

#include "model/problem.hpp"
#include "newsvendor/daily.hpp"

namespace newsvendor {

/// The best single order for every day, were demand like the last half year of `demand`.
PlacedOrder flat_order(const Problem& terms, const std::vector<double>& demand);

/// Scores two or more replayed days, whose `sales` hold demand and whose `signal` is the weekday.
DailyRecord record_of(const Problem& terms, const std::vector<TestedPeriod>& periods);

}  // namespace newsvendor
