#pragma once

#include <algorithm>
#include <vector>

#include "model/problem.hpp"

namespace newsvendor {

/// An order that has been worked out, and what is known of the cell: the orders between it and the next
/// point.
struct GridPoint {
  double order = 0;
  /// πₓ(0, Q). A commitment of q adds (c₂ − c₁) q to every order alike.
  double profit = 0;
  double deficit = 0;
  double lost = 0;
  double tail = 0;
  /// The most by which profit, being concave, can bulge above its chord in the cell.
  double bulge = 0;
  /// The ends of a straight line that the deficit stays above in the cell.
  double least_deficit_left = 0;
  double least_deficit_right = 0;
  /// Whether the cell holds an order that could be worth having.
  bool open = false;

  /// Its term of the Lagrangian.
  [[nodiscard]] double value(double multiplier) const { return profit - multiplier * deficit; }
};

/// The ends of a straight line that lies above the value of every order in a cell.
struct LinearBound {
  double left = 0;
  double right = 0;
};

/// The orders under one signal that have been looked at, rising, with bounds on all those that have not.
/// Working out only the cells that a bound cannot rule out keeps a lattice of a billion orders quick and
/// exact.
class OrderGrid {
 public:
  /// Spans the lattice from `lowest` to `highest`, or to where no demand is left. Both ends must be on the
  /// lattice.
  OrderGrid(const Problem& problem, const SignalState& signal, double lowest, double highest);

  [[nodiscard]] const SignalState& signal() const { return *signal_; }
  [[nodiscard]] const std::vector<GridPoint>& points() const { return points_; }
  /// The index of the first point of at least this order.
  [[nodiscard]] std::size_t first_from(double order) const;
  [[nodiscard]] GridPoint evaluate(double order) const;

  /// Adds orders on the lattice, in any sequence. Those already known or out of range are ignored.
  void add(std::vector<double> orders);

  [[nodiscard]] LinearBound roof(std::size_t cell, double multiplier) const {
    const GridPoint& low = points_[cell];
    return {low.profit + low.bulge - multiplier * low.least_deficit_left,
            points_[cell + 1].profit + low.bulge - multiplier * low.least_deficit_right};
  }
  /// No order in this open cell has a higher value.
  [[nodiscard]] double ceiling(std::size_t cell, double multiplier) const {
    const auto [left, right] = roof(cell, multiplier);
    return std::max(left, right);
  }
  /// Near a smooth peak, orders closer together than this have the same value in doubles.
  [[nodiscard]] double finest_cell() const;
  /// Appends orders that split the cells on both sides of a point, unless they are already negligible.
  void split_around(std::size_t index, std::vector<double>& orders) const;

 private:
  void describe_cell(std::size_t cell);

  const Problem* problem_;
  const SignalState* signal_;
  double lowest_;
  double highest_;
  double fill_weight_;

  std::vector<GridPoint> points_;
};

/// Appends up to three quantities of the lattice that split the stretch between two others evenly.
void split_cell(const Lattice& lattice, double low, double high, std::vector<double>& orders);

/// The smallest order on the lattice between `lowest` and `highest` that maximises πₓ + λ sₓ, for any demand.
double best_order(const Problem& problem, const SignalState& signal, double multiplier, double lowest,
                  double highest);

}  // namespace newsvendor
