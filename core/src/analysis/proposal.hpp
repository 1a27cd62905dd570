#pragma once

#include <string>

#include "model/problem.hpp"

/// Checks on quantities that a person proposes. Each throws InputError unless the problem allows the
/// quantity.
namespace newsvendor {

void check_commitment(const Problem& problem, double commitment);

void check_order(const Problem& problem, double commitment, double order, const std::string& path);

}  // namespace newsvendor
