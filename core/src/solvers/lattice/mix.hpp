#pragma once

#include <optional>

#include "model/problem.hpp"
#include "solvers/solution.hpp"

/// Work on the one signal of a randomised plan that mixes two orders.
namespace newsvendor {

/// Its index, if there is one.
std::optional<std::size_t> mixing_signal(const Solution& plan);

/// The one quantity, on the lattice or not, that serves as well as a mix of two.
double equal_service_order(const Problem& problem, const SignalState& signal, const Order& mix);

/// Changes one signal's order, and the plan's profit with it.
void replace_order(const Problem& problem, Solution& plan, std::size_t signal, const Order& order);

/// The plan that always places the larger order.
Solution rounded_up(const Problem& problem, Solution plan);

/// Where profit is concave in service, a wide mix only shows which orders the search happened to evaluate.
/// One order in between then does as well, or in packs two neighbours do, and this puts that in its place.
void tighten_mix(const Problem& problem, Solution& plan);

}  // namespace newsvendor
