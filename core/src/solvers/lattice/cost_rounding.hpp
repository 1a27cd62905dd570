#pragma once

#include "model/problem.hpp"

namespace newsvendor {

/// Under an aggregate fill target, profit is a constant less the cost of the orders and of the deficit. With
/// one order per signal that cost moves in whole units, if the probabilities have a common unit, so a plan
/// cannot spend just what the best mix does.
class CostRounding {
 public:
  /// It rounds nothing.
  CostRounding() = default;
  explicit CostRounding(const Problem& problem);

  /// What a bound of `lagrangian`, found at this multiplier, comes to for plans that do not mix. They have
  /// this commitment, or if `any_commitment` one that is whole packs from it.
  [[nodiscard]] double bound(double lagrangian, double multiplier, double commitment,
                             bool any_commitment) const;

 private:
  const Problem* problem_ = nullptr;
  /// Of the cost at one commitment, and at any; 0 where there is none.
  double unit_ = 0;
  double unit_at_any_commitment_ = 0;
  double rounding_ = 0;
};

}  // namespace newsvendor
