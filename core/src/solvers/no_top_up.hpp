#pragma once

#include "model/problem.hpp"
#include "solvers/solution.hpp"

namespace newsvendor {

/// The best plan with no top-up, for any demand and pack size. The target must be reachable.
Solution solve_no_top_up(const Problem& problem);

}  // namespace newsvendor
