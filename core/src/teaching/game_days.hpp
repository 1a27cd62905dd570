#pragma once

#include <span>
#include <vector>

#include "cycle/draws.hpp"
#include "cycle/setting.hpp"
#include "newsvendor/game.hpp"

namespace newsvendor {

/// One day: what a player can know before ordering, and what chance has decided.
struct DrawnDay {
  /// The chance of each signal: today's for certain, unless the order comes before it.
  Links outlook;
  /// Of demand, given the outlook.
  double mean = 0;
  double sd = 0;
  Draw draw;
  /// Cut at zero, since a player cannot be shown negative sales.
  double demand = 0;
};

/// The days of a game, and the rules by which they are ordered for.
struct GameDays {
  /// Throws InputError.
  GameDays(const Scenario& scenario, const Game& game);

  /// The order for the day after `orders`, in their manner: that of the last day with the nearest mean
  /// demand, kept the same number of standard deviations from the mean. There must be at least one.
  [[nodiscard]] double usual_order(std::span<const double> orders, double commitment) const;

  Setting setting;
  bool has_target;
  /// The setting's problem, except that with no top-up each day's order is free.
  Problem rules;
  std::vector<DrawnDay> days;
};

}  // namespace newsvendor
