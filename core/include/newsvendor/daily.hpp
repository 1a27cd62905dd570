#pragma once

#include <chrono>
#include <cstddef>
#include <optional>
#include <vector>

#include "newsvendor/backtest.hpp"
#include "newsvendor/error.hpp"
#include "newsvendor/scenario.hpp"

/// Orders day by day from one product's sales. docs/daily-plan.md has the method.
namespace newsvendor {

constexpr std::size_t max_sales_days = 40'000;
constexpr std::size_t max_planned_days = 366;
constexpr std::size_t max_drivers = 40;

/// One product on the days when the shop was open, in the order of time.
struct SalesSeries {
  /// The days of `units`, and after them any days to plan. Empty: periods are only numbered.
  std::vector<std::chrono::sys_days> dates{};
  std::vector<double> units{};
  /// Empty: sold-out days are told from the sales.
  std::vector<bool> sold_out{};
  /// Each is a figure known before the day starts, by day. NaN, and any day past its end, counts as usual.
  std::vector<std::vector<double>> drivers{};
  /// How many periods to plan where `dates` names none.
  std::size_t days_ahead = 7;
};

/// What the plan says on one morning.
struct PlannedDay {
  std::optional<std::chrono::sys_days> date;
  /// Expected demand, which on four days in five falls between `low` and `high`.
  double forecast = 0;
  double low = 0;
  double high = 0;
  double commitment = 0;
  double order = 0;
};

/// How the replay did. Each list has an entry for every day of it.
struct DailyRecord {
  /// Beside one flat order, which is refitted to the last 182 days whenever the plan is reviewed.
  BacktestScore score;
  /// The sales, or on a sold-out day an estimate of what was wanted.
  std::vector<double> demand;
  /// Marked or evident.
  std::vector<bool> sold_out;
  /// The plan's service from the start of the replay to the end of each day.
  std::vector<double> running_service;
};

struct DailyPlan {
  std::vector<PlannedDay> next;
  /// Every past day after the first week, as `next[0]` would have been that morning.
  std::vector<PlannedDay> replay;
  /// Absent while the replay has fewer than two days.
  std::optional<DailyRecord> record;
  /// Today's forecast for a usual day of each open weekday, as the signals of a scenario.
  std::vector<Signal> signals;
  std::vector<Notice> notes;
};

/// Plans the coming days. Any signals in `terms` are ignored. Throws InputError.
DailyPlan plan_days(const SalesSeries& sales, const Scenario& terms);

/// The next `count` days on which the shop opens, going by the latest of some rising dates.
std::vector<std::chrono::sys_days> next_open_days(const std::vector<std::chrono::sys_days>& dates,
                                                  std::size_t count);

}  // namespace newsvendor
