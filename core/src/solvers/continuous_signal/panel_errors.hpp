#pragma once

#include <vector>

#include "solvers/continuous_signal/kinks.hpp"

namespace newsvendor {

/// The middles of the panels whose own error estimate is too large.
std::vector<double> find_rough_panels(const NodePlan& at);

}  // namespace newsvendor
