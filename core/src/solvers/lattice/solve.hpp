#pragma once

#include "model/problem.hpp"
#include "solvers/solution.hpp"

namespace newsvendor {

/// The best plan with a top-up for any demand, pack size and costs: randomised as in Remark B.1, or with one
/// order per signal. The target must be reachable. With no pack size, orders are placed as finely as it takes
/// to come within 0.005% of the best profit.
Solution solve_lattice(const Problem& problem);

/// What such a plan orders under a signal that never comes: what it would if that were merely very rare.
Order order_if_rare(const Problem& problem, const Solution& plan, const SignalState& signal);

}  // namespace newsvendor
