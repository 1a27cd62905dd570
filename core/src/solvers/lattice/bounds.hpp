#pragma once

#include <vector>

#include "solvers/lattice/budget.hpp"
#include "solvers/lattice/order_grid.hpp"

namespace newsvendor {

/// The least value of a Lagrangian bound so far, and the multiplier that gave it.
struct Bound {
  double profit = infinity;
  double multiplier = 0;

  void lower_to(const Bound& other) {
    if (other.profit < profit) *this = other;
  }
};

/// A commitment that has been looked at, standing also for those between it and the next.
struct Candidate {
  double commitment = 0;
  /// No plan with any of these commitments earns more. It only ever falls.
  double ceiling = infinity;
  /// No plan with this commitment and the points now on the grids earns more.
  Bound own{};
  /// The two ends of a bound on all plans from here to the next candidate.
  Bound left{};
  Bound right{};
  /// Whether a commitment between this one and the next could beat both.
  bool open = false;
  /// Whether this commitment has been solved on the grids as they are now.
  bool solved = false;
};

/// Whether a commitment between two others could beat both.
bool room_between(const Problem& problem, double low, double high);

/// Profit has several peaks in the commitment, so all commitments are candidates. Any multiplier bounds the
/// profit of every one of them at once, through the Lagrangian; this lowers the bounds of those given, which
/// must be rising and among `all`. Every grid must point every commitment of `all` that is in its range.
void apply_multiplier(const Problem& problem, const std::vector<OrderGrid>& grids, double multiplier,
                      std::vector<Candidate>& all, const std::vector<std::size_t>& chosen, Budget& budget);

/// Appends to `orders` what splits the cells of a grid that hold the bounds of `commitments` up: those in
/// which an order might come within `margin` of the best point at or above one of them, at this multiplier.
void split_promising_cells(const OrderGrid& grid, const Lattice& lattice, double multiplier,
                           const std::vector<double>& commitments, double margin,
                           std::vector<double>& orders);

}  // namespace newsvendor
