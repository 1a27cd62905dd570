#include "teaching/habits.hpp"

#include <algorithm>
#include <cmath>

namespace newsvendor {
namespace {

constexpr std::size_t least_habit_days = 5;
/// Of σ. Where the best order is nearer than this to the mean, a pull cannot be told from a slip.
constexpr double least_room_for_pull = 0.1;
/// Shares of the way from the best order to the mean. Far past the mean, something else is at work.
constexpr Interval pull_sizes{0.2, 1.25};
/// Chance alone exceeds this in about one game in twenty.
constexpr double clear_evidence = 1.645;

/// With x the stimulus and y the response, the size is Σxy / Σx². The evidence Σxy / √Σ(xy)² is close to
/// standard normal where x has mean 0 and y ignores it, however much the spreads differ between days.
Habit habit_of(std::vector<HabitDay> days) {
  double products = 0;
  double stimuli = 0;
  double squares = 0;
  for (const HabitDay& day : days) {
    const double product = day.stimulus * day.response;
    products += product;
    squares += product * product;
    stimuli += day.stimulus * day.stimulus;
  }
  if (days.size() < least_habit_days || stimuli == 0) return {std::move(days), {}, false};
  return {std::move(days), products / stimuli, products > clear_evidence * std::sqrt(squares)};
}

}  // namespace

Habit pull_to_mean(const GameDays& game, const GameRecord& record, const std::vector<Order>& best) {
  std::vector<HabitDay> days;
  for (std::size_t i = 0; i < record.days.size(); ++i) {
    const DrawnDay& day = game.days[i];
    const double order = best[day.draw.signal].mean();
    const double room = std::abs(std::clamp(day.mean, record.commitment, game.rules.max_order) - order);
    if (room <= std::max(least_room_for_pull * day.sd, game.rules.step / 2)) continue;
    days.push_back({static_cast<int>(i) + 1, day.mean - order, record.days[i].order - order});
  }
  Habit habit = habit_of(std::move(days));
  habit.shown = habit.shown && habit.size >= pull_sizes.low && habit.size <= pull_sizes.high;
  return habit;
}

/// The stimulus is demand less its mean, and not less the order: against the order, a player who only
/// scatters would seem to chase, since an extreme order is likely to be followed by a middling one.
Habit demand_chasing(const GameDays& game, const GameRecord& record) {
  std::vector<HabitDay> days;
  std::vector<double> orders{record.days.front().order};
  for (std::size_t i = 1; i < record.days.size() && record.days[i].chosen; ++i) {
    const DrawnDay& yesterday = game.days[i - 1];
    const double change = record.days[i].order - game.usual_order(orders, record.commitment);
    days.push_back({static_cast<int>(i) + 1, yesterday.demand - yesterday.mean, change});
    orders.push_back(record.days[i].order);
  }
  return habit_of(std::move(days));
}

}  // namespace newsvendor
