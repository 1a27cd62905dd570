#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "model/problem.hpp"
#include "solvers/tolerances.hpp"

namespace newsvendor {

/// How much work a search may do, and how close it must come. Work is counted in points and states visited:
/// unlike a clock, that gives every machine the same answer.
class Budget {
 public:
  /// Evaluating an order takes about as long as this many visits.
  static constexpr std::size_t evaluation_cost = 20;

  Budget(const Problem& problem, double relative_gap)
      : relative_gap_(relative_gap),
        long_gap_(problem.randomize ? relative_gap : std::max(relative_gap, tolerances::gap_of_long_search)),
        least_gap_(tolerances::least_gap * tolerances::tie * problem.money_scale()) {}

  void spend(std::size_t visits) { visits_ += static_cast<double>(visits); }
  void expect_long_search() { visits_ = std::max(visits_, short_search_visits); }
  void give_up() { visits_ = max_visits; }
  [[nodiscard]] bool long_search() const { return visits_ >= short_search_visits; }
  [[nodiscard]] bool spent() const { return visits_ >= max_visits; }

  /// How far below the optimum a plan of this profit may be left. Its share of profit never narrows, so what
  /// a search has ruled out stays ruled out.
  [[nodiscard]] double gap(double profit) const {
    return std::max(least_gap_, std::abs(profit) * (long_search() ? long_gap_ : relative_gap_));
  }

 private:
  /// About a millisecond, and half a second.
  static constexpr double short_search_visits = 2e5;
  static constexpr double max_visits = 1e8;

  double relative_gap_;
  double long_gap_;
  double least_gap_;
  double visits_ = 0;
};

}  // namespace newsvendor
