#pragma once

#include "model/problem.hpp"
#include "solvers/solution.hpp"

/// What the commitment does at the margin, for plans whose method does not find it by this condition. In
/// packs there is no margin: a commitment that meets the target overshoots it, and a little more service is
/// free.
namespace newsvendor {

/// What one committed unit adds, through the signals that order no more than the commitment.
struct CommitmentMargin {
  double profit = 0;
  double service = 0;

  /// λ, if this unit buys the last of the service; not finite if it buys none.
  [[nodiscard]] double price() const { return -profit / service; }
};

/// For the last unit of a positive commitment.
CommitmentMargin last_committed_unit(const Problem& problem, const Solution& plan);

/// The relaxation prices only the service that top-ups buy. Where the commitment buys the last of it, as it
/// does when nobody tops up, this gives a lattice plan that price as its multiplier.
void price_commitment(const Problem& problem, Solution& plan);

/// In any quantity, a search that ends just short of the commitment that meets the target makes up the rest
/// with a vanishing top-up. This moves it into the commitment.
void absorb_slivers(const Problem& problem, Solution& plan);

}  // namespace newsvendor
