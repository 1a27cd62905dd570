#pragma once

#include <vector>

namespace newsvendor {

/// A node of a rule on [0, 1]. Each kind of weight sums to 1.
struct QuadratureNode {
  double x = 0;
  double weight = 0;
  /// The weight in a coarser rule on the same nodes; the two results' difference estimates the error.
  double coarse_weight = 0;
};

/// The 15 nodes of Kronrod's extension of the 7-point Gauss rule, rising.
const std::vector<QuadratureNode>& kronrod_rule();

/// The 3-point Gauss rule, for stretches too short to need more. It has no coarser rule.
const std::vector<QuadratureNode>& short_rule();

/// Likewise, with one node.
const std::vector<QuadratureNode>& midpoint_rule();

}  // namespace newsvendor
