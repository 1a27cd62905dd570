#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "model/problem.hpp"
#include "solvers/lattice/cell_bounds.hpp"
#include "solvers/tolerances.hpp"

namespace newsvendor {

/// A line above πₓ and a line under dₓ, across some cells.
struct Lines {
  LinearBound profit;
  LinearBound deficit;

  /// Bound 6: vₓ ≤ this line, since λ ≥ 0.
  [[nodiscard]] LinearBound value(double multiplier) const {
    return {profit.left - multiplier * deficit.left, profit.right - multiplier * deficit.right};
  }
};

/// An order that has been evaluated, and what is known of its cell: the orders between it and the next point.
struct GridPoint {
  /// Q.
  double order = 0;
  /// πₓ(0, Q). A commitment of q adds (c₂ − c₁) q to every order alike.
  double profit = 0;
  /// dₓ(Q).
  double deficit = 0;
  Shortfall shortfall{};
  /// In the cell, πₓ ≤ its chord + `profit_above_chord`, and dₓ ≥ `least_deficit`.
  double profit_above_chord = 0;
  LinearBound least_deficit{};
  /// Where the grid keeps demand's components at this order.
  std::uint32_t first_part = 0;
  /// Whether the cell holds an order that could beat both of its ends.
  bool open = false;

  /// vₓ(Q) = πₓ(0, Q) − λ dₓ(Q): this signal's term of the Lagrangian.
  [[nodiscard]] double value(double multiplier) const { return profit - multiplier * deficit; }
};

/// The orders under one signal that have been evaluated, rising, with bounds on all those that have not.
/// Splitting only the cells that a bound cannot rule out keeps a lattice of a billion orders quick and exact.
class OrderGrid {
 public:
  /// Spans the lattice from `lowest` to `highest`, or to where no demand is left. Both must be on the
  /// lattice.
  OrderGrid(const Problem& problem, const SignalState& signal, double lowest, double highest);

  [[nodiscard]] const SignalState& signal() const { return *signal_; }
  [[nodiscard]] const std::vector<GridPoint>& points() const { return points_; }
  /// The index of the first point of at least this order.
  [[nodiscard]] std::size_t first_from(double order) const;
  [[nodiscard]] bool single_peaked() const { return single_peaked_; }

  /// Adds orders on the lattice, in any sequence. Those already known or out of range are taken off the list.
  void add(std::vector<double>& orders);

  [[nodiscard]] Lines lines(std::size_t cell) const {
    const GridPoint& low = points_[cell];
    return {{low.profit + low.profit_above_chord, points_[cell + 1].profit + low.profit_above_chord},
            low.least_deficit};
  }
  /// From one point to a later one: the chords, moved clear of the lines of every cell between.
  [[nodiscard]] Lines lines(std::size_t from, std::size_t to) const;
  /// No order in the cell has a higher vₓ.
  [[nodiscard]] double highest_value(std::size_t cell, double multiplier) const {
    if (single_peaked_) {
      // Bound 6: if vₓ has fallen before the cell, or rises after it, its one peak is elsewhere.
      const double low = points_[cell].value(multiplier);
      const double high = points_[cell + 1].value(multiplier);
      // Two points may be a mere rounding apart.
      const double noise = tolerances::same_profit * (turnover_ + std::abs(high) + multiplier);
      if (cell > 0 && points_[cell - 1].value(multiplier) > low + noise && low > high) return low;
      if (cell + 2 < points_.size() && points_[cell + 2].value(multiplier) > high + noise && high > low)
        return high;
    }
    const auto [left, right] = lines(cell).value(multiplier);
    return std::max(left, right);
  }
  /// Cells this narrow are not split merely to pin an order down.
  [[nodiscard]] double finest_cell() const;
  /// Appends orders that split the cells on both sides of a point, unless they are already that narrow.
  void split_around(std::size_t index, double multiplier, std::vector<double>& orders) const;

 private:
  /// A component of demand, or all of it.
  struct Part {
    const Distribution* demand;
    double weight;
    bool log_concave;
  };

  /// `above` is the next point up, if there is one.
  GridPoint evaluate(double order, const GridPoint* above);
  void bound_cell(std::size_t cell);
  [[nodiscard]] LinearBound in_stock_gain(std::size_t cell) const;

  const Problem* problem_;
  const SignalState* signal_;
  double lowest_;
  double highest_;
  double fill_weight_;
  /// The size of the sums that make up πₓ.
  double turnover_;
  bool single_peaked_;
  /// Under an in-stock target alone.
  std::vector<Part> parts_;
  std::vector<PartAt> parts_at_;
  std::vector<GridPoint> points_;
};

/// Appends up to three quantities of the lattice that split the interval between two others evenly.
void split_cell(const Lattice& lattice, double low, double high, std::vector<double>& orders);

/// Appends the quantity in packs that is nearest to a guess, and two on each side of it.
void surround(const Lattice& lattice, double guess, std::vector<double>& orders);

}  // namespace newsvendor
