#include "solvers/lattice/bounds.hpp"

#include <algorithm>

namespace newsvendor {
namespace {

/// Walks down a grid, keeping the best value among the points passed, and among all orders from there up.
class Descent {
 public:
  Descent(const OrderGrid& grid, double multiplier)
      : grid_(grid), multiplier_(multiplier), index_(grid.points().size()) {}

  void pass_down_to(double order) {
    const std::vector<GridPoint>& points = grid_.points();
    while (index_ > 0 && points[index_ - 1].order >= order) {
      const GridPoint& point = points[--index_];
      best_point_ = std::max(best_point_, point.value(multiplier_));
      best_possible_ = std::max(best_possible_, point.open ? grid_.ceiling(index_, multiplier_) : -infinity);
    }
  }

  [[nodiscard]] std::size_t index() const { return index_; }
  [[nodiscard]] double best_point() const { return best_point_; }
  [[nodiscard]] double best_possible() const { return std::max(best_possible_, best_point_); }

 private:
  const OrderGrid& grid_;
  double multiplier_;
  std::size_t index_;
  double best_point_ = -infinity;
  double best_possible_ = -infinity;
};

/// The Lagrangian's maximum at a candidate, and a bound on it over the stretch up to the next candidate. That
/// bound is convex in the commitment, so it is enough to know it at both ends.
struct Sums {
  double exact = 0;
  LinearBound stretch;
  /// How much the deficit falls along the stretch, under the signals whose order may follow the commitment.
  double served = 0;
};

}  // namespace

bool room_between(const Problem& problem, double low, double high) {
  if (problem.lattice().adjacent(low, high)) return false;
  // Where no demand falls, any plan's in-stock rate is flat in the commitment and its profit straight.
  const auto bends = [&](const SignalState& signal) {
    return signal.demand->tail(low) != signal.demand->tail(high) ||
           (low < signal.min_order && signal.min_order < high);
  };
  return !problem.in_stock_target() || std::any_of(problem.signals.begin(), problem.signals.end(), bends);
}

void apply_multiplier(const Problem& problem, const std::vector<OrderGrid>& grids, double multiplier,
                      std::vector<Candidate>& all, const std::vector<std::size_t>& chosen, Budget& budget) {
  std::vector<double> ends(chosen.size());
  for (std::size_t k = 0; k < chosen.size(); ++k)
    ends[k] = all[chosen[k] + (all[chosen[k]].open ? 1 : 0)].commitment;
  std::vector<Sums> sums(chosen.size());
  for (const OrderGrid& grid : grids) {
    const double probability = grid.signal().probability;
    Descent descent(grid, multiplier);
    for (std::size_t k = chosen.size(); k-- > 0;) {
      const double start = all[chosen[k]].commitment;
      descent.pass_down_to(ends[k]);
      const std::size_t end_index = descent.index();
      const double beyond = descent.best_possible();
      descent.pass_down_to(start);
      LinearBound roof{descent.best_possible(), descent.best_possible()};
      if (descent.index() + 1 == end_index && grid.points()[descent.index()].order == start) {
        const auto [left, right] = grid.roof(descent.index(), multiplier);
        roof = {std::max({left, right, beyond}), std::max(right, beyond)};
        const GridPoint& point = grid.points()[descent.index()];
        sums[k].served += probability * (point.least_deficit_left - point.least_deficit_right);
      }
      sums[k].exact += probability * descent.best_point();
      sums[k].stretch.left += probability * roof.left;
      sums[k].stretch.right += probability * roof.right;
    }
    budget.spend(grid.points().size() - descent.index() + chosen.size());
  }
  const double allowance = multiplier > 0 ? multiplier * problem.allowed_deficit() : 0;
  const double saving = problem.commitment_saving();
  for (std::size_t k = 0; k < chosen.size(); ++k) {
    Candidate& candidate = all[chosen[k]];
    const double at_start = allowance + saving * candidate.commitment;
    const double at_end = allowance + saving * ends[k];
    const Bound left{at_start + sums[k].stretch.left, multiplier};
    const Bound right{at_end + sums[k].stretch.right, multiplier};
    candidate.own.lower_to({at_start + sums[k].exact, multiplier});
    candidate.left.lower_to(left);
    candidate.right.lower_to(right);
    // The multiplier may also slide from one end's to the other's. That bends the bound by a quarter of the
    // product of two small changes, and follows profit far more closely where λ moves with the commitment.
    const double bend =
        std::max(0.0, candidate.left.multiplier - candidate.right.multiplier) * sums[k].served / 4;
    candidate.ceiling = std::min({candidate.ceiling, std::max(left.profit, right.profit),
                                  std::max(candidate.left.profit, candidate.right.profit) + bend});
  }
}

void split_promising_cells(const OrderGrid& grid, const Lattice& lattice, double multiplier,
                           const std::vector<double>& commitments, double margin,
                           std::vector<double>& orders) {
  const std::vector<GridPoint>& points = grid.points();
  Descent descent(grid, multiplier);
  for (std::size_t k = commitments.size(); k-- > 0;) {
    const std::size_t end = descent.index();
    descent.pass_down_to(commitments[k]);
    for (std::size_t cell = descent.index(); cell < end; ++cell) {
      if (points[cell].open && grid.ceiling(cell, multiplier) > descent.best_point() - margin) {
        split_cell(lattice, points[cell].order, points[cell + 1].order, orders);
      }
    }
  }
}

}  // namespace newsvendor
