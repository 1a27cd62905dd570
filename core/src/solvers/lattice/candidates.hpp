#pragma once

#include <vector>

#include "solvers/lattice/order_grid.hpp"

namespace newsvendor {

/// The least value of a Lagrangian bound so far, and the multiplier that gave it.
struct DualBound {
  double profit = infinity;
  double multiplier = 0;

  void lower_to(const DualBound& other) {
    if (other.profit < profit) *this = other;
  }
};

/// A commitment that the search has taken up. It stands also for its interval: those from it to the next.
struct Candidate {
  double commitment = 0;
  /// No plan with a commitment in the interval earns more, whatever its orders. It only ever falls.
  double upper_bound = infinity;
  /// The same for this very commitment.
  double at_commitment = infinity;
  /// No plan with this very commitment, and orders that are now on the grids, earns more.
  DualBound on_grids{};
  /// How much more, at that multiplier, the cells between the points leave room for.
  double room_in_cells = 0;
  /// The bound on the interval at its two ends, each at the multiplier that suits it best.
  DualBound left{};
  DualBound right{};
  /// Whether a commitment inside the interval could beat both of its ends.
  bool open = false;
  /// Whether this commitment has been solved on the grids as they are now.
  bool solved = false;
};

/// Whether J is known to be concave.
bool concave_in_commitment(const std::vector<OrderGrid>& grids);

/// The least and the greatest commitment that can be best, and a few across where demand is.
std::vector<double> initial_commitments(const Problem& problem, const std::vector<OrderGrid>& grids);

/// Merges commitments, in any sequence, into the rising list. Each inherits the bound of the interval that it
/// splits.
void add_candidates(const Problem& problem, std::vector<double> commitments,
                    std::vector<Candidate>& candidates);

}  // namespace newsvendor
