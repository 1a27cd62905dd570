#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "newsvendor/daily.hpp"

namespace newsvendor {

constexpr std::size_t days_in_week = 7;

/// What is known of a day before it starts.
struct Day {
  std::optional<std::chrono::sys_days> date{};
  /// From 0 for Monday. Numbered periods all have 0.
  std::size_t weekday = 0;
  /// Changes with the calendar month, or every 28 numbered periods.
  int month = 0;
  /// The index of the day 52 weeks earlier, if the shop was open then.
  std::optional<std::size_t> year_ago{};
  /// NaN counts as usual.
  std::vector<double> drivers{};
};

/// The days of the sales, followed by those to plan. Throws InputError if the sales cannot be used.
std::vector<Day> days_of(const SalesSeries& sales);

/// How many days make up the first week, though at least three.
std::size_t days_in_first_week(const std::vector<Day>& days);

}  // namespace newsvendor
