#pragma once

#include <vector>

#include "solvers/lattice/bounds.hpp"
#include "solvers/lattice/budget.hpp"
#include "solvers/lattice/order_grid.hpp"
#include "solvers/solution.hpp"

namespace newsvendor {

/// Branch and bound over the commitment and the orders together. Each round finds the best plan among the
/// quantities looked at so far, then looks closer wherever a bound leaves room for a better one.
class BranchAndBound {
 public:
  /// Every signal must have a positive probability, and the target must be reachable. The search
  /// ends when no plan can beat its best by more than `precision` times that profit.
  BranchAndBound(const Problem& problem, double precision, Budget& budget);

  /// The best randomised plan.
  Solution best_mixed();
  /// The best plan with one order per signal. Call it after `best_mixed`, with such a plan to beat.
  Solution best_single(Solution start);

  /// How far below the true optimum a plan of this profit may be left.
  [[nodiscard]] double tolerance(double profit) const;

 private:
  Solution converge();
  void solve_grids();
  void solve_candidate(std::size_t index, const std::vector<std::size_t>& live);
  [[nodiscard]] double profit_to_beat(double commitment) const;
  bool look_closer();
  void split_around_best(std::vector<double>& commitments, std::vector<std::vector<double>>& orders) const;
  void add_candidates(std::vector<double> commitments);

  const Problem& problem_;
  Budget& budget_;
  double precision_;
  /// Profits this close are equal, and the smaller commitment and orders win.
  double tie_;
  double least_tolerance_;
  bool single_orders_ = false;
  std::vector<OrderGrid> grids_;
  std::vector<Candidate> candidates_;
  Solution best_;
  /// The highest profit seen, which `best_` is within a tie of.
  double record_ = -infinity;
  double dropped_bound_ = -infinity;
};

}  // namespace newsvendor
