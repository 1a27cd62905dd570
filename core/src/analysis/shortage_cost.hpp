#pragma once

#include <optional>
#include <vector>

#include "solvers/solution.hpp"

namespace newsvendor {

/// For each signal from `first` on, an extra penalty per lost sale under which its order is a best one with
/// no target, at the plan's commitment. Absent where there is none, or where no sale can be lost.
std::vector<std::optional<double>> shortage_costs(const Problem& problem, const Solution& plan,
                                                  std::size_t first);

}  // namespace newsvendor
