#pragma once

#include <vector>

#include "teaching/game_days.hpp"

namespace newsvendor {

/// `best` has the best order under each signal, at the player's commitment.
Habit pull_to_mean(const GameDays& game, const GameRecord& record, const std::vector<Order>& best);

Habit demand_chasing(const GameDays& game, const GameRecord& record);

}  // namespace newsvendor
