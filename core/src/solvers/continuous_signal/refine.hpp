#pragma once

#include <vector>

#include "solvers/solve_model.hpp"

namespace newsvendor {

/// `solve_model` for a model whose signal is this range.
Solved solve_continuous_signal(const Model& model, const SignalRange& range,
                               const std::vector<SignalState>& samples, Optimiser optimiser);

}  // namespace newsvendor
