#pragma once

#include <map>
#include <optional>
#include <vector>

#include "solvers/lattice/budget.hpp"
#include "solvers/lattice/candidates.hpp"
#include "solvers/lattice/cost_rounding.hpp"
#include "solvers/lattice/knapsack.hpp"
#include "solvers/lattice/order_grid.hpp"
#include "solvers/lattice/relaxation.hpp"
#include "solvers/solution.hpp"

namespace newsvendor {

/// Branch and bound over the commitment and the orders together. Each round finds the best plan among the
/// quantities evaluated so far, the incumbent, and then splits every interval whose bound leaves room for a
/// better one.
class BranchAndBound {
 public:
  /// Every signal must have a positive probability, and the target must be reachable. The search ends when no
  /// plan can beat the incumbent by more than the budget's gap.
  BranchAndBound(const Problem& problem, Budget& budget);

  /// The best randomised plan; or any, once its `upper_bound` shows that none earns more than `to_beat`.
  Solution best_mixed(double to_beat = -infinity);
  /// The best plan with one order per signal. Call it after `best_mixed`, with such a plan to start
  /// from. That plan comes back if none earns more than it, and more than `to_beat`.
  Solution best_single(Solution start, double to_beat);

 private:
  /// Commitments that cannot be pruned, and whose bounds on the grids come from one multiplier.
  struct Contenders {
    /// Rising.
    std::vector<double> commitments;
    /// For single orders: the most by which bound 7 at one of them exceeds the incumbent. Otherwise 0.
    double lead = 0;
  };
  using ContendersByMultiplier = std::map<double, Contenders>;

  /// The quantities to evaluate before the next round.
  struct Splits {
    std::vector<double> commitments;
    /// By signal.
    std::vector<std::vector<double>> orders;
  };

  void search(double to_beat = -infinity);
  [[nodiscard]] Solution result() const;
  [[nodiscard]] double upper_bound() const;

  void solve_on_grids();
  [[nodiscard]] bool worth_solving(std::size_t index, std::size_t incumbent) const;
  void solve_candidate(const Relaxation& relaxation, std::size_t index, const std::vector<std::size_t>& live);
  void offer(Solution plan);
  [[nodiscard]] std::optional<std::size_t> most_promising(const std::vector<std::size_t>& live) const;
  [[nodiscard]] double profit_to_beat(double commitment) const;
  /// No plan need be looked for that earns this or less.
  [[nodiscard]] double good_enough() const { return best_profit_ + budget_.gap(best_profit_); }
  /// Whether a candidate falls short of the incumbent by more than rounding.
  [[nodiscard]] bool worse(const Candidate& candidate) const;

  /// These and `best_single` are in single_orders.cpp.
  void add_neighbourhood();
  [[gnu::noinline]] void solve_single_orders(const Solution& mixed, std::size_t solved,
                                             const std::vector<std::size_t>& live);
  void search_knapsack(const Knapsack& knapsack, KnapsackTask task);
  [[nodiscard]] std::vector<std::size_t> solved_alike(const Solution& mixed, std::size_t solved,
                                                      const std::vector<std::size_t>& live) const;

  /// Says whether there was anything to split. It and its steps are in branching.cpp.
  bool branch();
  ContendersByMultiplier split_contending_intervals(Splits& splits) const;
  void split_around_incumbent(Splits& splits);
  /// Says whether the grids still fit in memory.
  bool split_contending_cells(const ContendersByMultiplier& contenders, Splits& splits);
  void evaluate_splits(Splits& splits);

  const Problem& problem_;
  Budget& budget_;
  /// Profits this close are equal, and the smaller commitment and orders win.
  double tie_;
  bool concave_ = false;
  bool single_orders_ = false;
  CostRounding cost_rounding_;
  /// While the grids are still growing, knapsacks only look for a good plan.
  bool draft_ = true;
  std::vector<OrderGrid> grids_;
  std::vector<Candidate> candidates_;
  /// Kept from round to round only to spare allocations.
  Splits splits_;
  Solution incumbent_;
  /// The highest profit seen, which the incumbent is within a tie of.
  double best_profit_ = -infinity;
  /// The most that a plan which a knapsack dropped for lack of room could earn.
  double dropped_bound_ = -infinity;
};

}  // namespace newsvendor
