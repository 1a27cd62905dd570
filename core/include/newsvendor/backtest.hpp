#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "newsvendor/error.hpp"
#include "newsvendor/history.hpp"
#include "newsvendor/scenario.hpp"

namespace newsvendor {

struct PlacedOrder {
  /// q.
  double commitment = 0;
  /// Q, which includes q.
  double order = 0;
};

/// A past period, and what each of two rules would have ordered knowing only the periods before it.
struct TestedPeriod {
  Observation sales{};
  /// Periods with one signal share a number. Only the average fill rate needs it.
  std::size_t signal = 0;
  PlacedOrder plan{};
  PlacedOrder flat{};
};

/// A mean and its 95% interval.
struct Estimate {
  double value = 0;
  double low = 0;
  double high = 0;
};

/// What one rule achieved, per period.
struct TrackRecord {
  Estimate profit;
  /// In the target's measure; in-stock if there is no target.
  Estimate service;
  double leftover = 0;
  double lost_sales = 0;
};

/// Whether the fair gain is clearly above zero, above it by what could be luck, or not above it.
enum class Verdict { helps, unclear, no_help };

/// Where the target lies against the interval of the plan's service.
enum class TargetResult { met, within_chance, missed };

struct BacktestScore {
  TrackRecord plan;
  TrackRecord flat;
  /// The plan's profit less the flat order's, per period.
  Estimate gain;
  /// The same had the flat order been moved to give the plan's service. With no target it is `gain`.
  Estimate fair_gain;
  /// The gain added up to the end of each period.
  std::vector<double> running_gain;
  Verdict verdict = Verdict::no_help;
  std::optional<TargetResult> target_result;
  /// Sold-out periods in which the plan ordered at least what was sold. They count as served, unverifiably.
  std::size_t unverified_periods = 0;
};

/// Scores two or more periods, in the order of time. Throws InputError.
BacktestScore score_backtest(const Economics& economics, const std::optional<Target>& target,
                             const std::vector<TestedPeriod>& periods);

}  // namespace newsvendor
