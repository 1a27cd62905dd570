#pragma once

#include <vector>

#include "model/signal_range.hpp"
#include "newsvendor/plan.hpp"
#include "solvers/solve_model.hpp"

namespace newsvendor {

/// The values of a continuous signal at which topping up starts or stops, rising: one between every two
/// neighbouring samples of which just one tops up.
std::vector<double> top_up_thresholds(const SignalRange& range, const Solved& solved,
                                      const std::vector<SignalPlan>& samples);

}  // namespace newsvendor
