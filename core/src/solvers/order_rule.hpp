#pragma once

#include "model/problem.hpp"

namespace newsvendor {

/// Q̄(x, λ): where the marginal gain stops being positive, or 0. It ignores packs and limits, and needs
/// `single_peaked` or λ = 0. Q̄ rises with λ, so its values at other multipliers may be passed to bracket it,
/// and a guess between them to start from.
double order_up_to(const Problem& problem, const SignalState& signal, double multiplier, double at_least = 0,
                   double at_most = infinity, double guess = 0);

}  // namespace newsvendor
