#include "solvers/lattice/branch_and_bound.hpp"

#include <algorithm>
#include <cmath>

#include "solvers/lattice/bounds.hpp"
#include "solvers/lattice/knapsack.hpp"
#include "solvers/lattice/relaxation.hpp"
#include "solvers/tolerances.hpp"

namespace newsvendor {

BranchAndBound::BranchAndBound(const Problem& problem, double relative_gap, Budget& budget)
    : problem_(problem),
      budget_(budget),
      relative_gap_(relative_gap),
      tie_(tolerances::tie * problem.money_scale()) {
  for (const SignalState& signal : problem.signals) {
    const double lowest = std::max(problem.lowest_commitment(), problem.lattice().up(signal.min_order));
    grids_.emplace_back(problem, signal, lowest, problem.highest_order(signal));
  }
  const std::vector<double> commitments = initial_commitments(problem, grids_);
  add_candidates(problem, commitments, candidates_);
  for (OrderGrid& grid : grids_) grid.add(commitments);
}

double BranchAndBound::allowed_gap(double profit) const {
  return std::max(tolerances::least_gap * tie_, std::abs(profit) * relative_gap_);
}

Solution BranchAndBound::best_mixed() { return search(); }

Solution BranchAndBound::best_single(Solution start) {
  single_orders_ = true;
  best_profit_ = start.profit;
  incumbent_ = std::move(start);
  for (std::size_t signal = 0; signal < grids_.size(); ++signal)
    grids_[signal].add({incumbent_.orders[signal].low});
  return search();
}

Solution BranchAndBound::search() {
  do {
    solve_on_grids();
  } while (!budget_.spent() && branch());
  Solution plan = incumbent_;
  plan.upper_bound = upper_bound();
  return plan;
}

double BranchAndBound::upper_bound() const {
  // The candidates' intervals cover every commitment that can be best.
  double bound = best_profit_;
  for (const Candidate& candidate : candidates_) bound = std::max(bound, candidate.upper_bound);
  // Those bounds allow for mixing. A finished search of single orders has a lower one, by bounds 10 to 12.
  if (single_orders_ && !budget_.spent()) bound = std::min(bound, best_profit_ + allowed_gap(best_profit_));
  return std::max(bound, dropped_bound_);
}

/// Solves the candidate with the highest bound; its multiplier lowers the bounds of the others; and so on.
void BranchAndBound::solve_on_grids() {
  std::vector<std::size_t> live;
  std::optional<std::size_t> next = 0;
  for (std::size_t index = 0; index < candidates_.size(); ++index) {
    Candidate& candidate = candidates_[index];
    candidate.on_grids = candidate.left = candidate.right = {};
    candidate.solved = false;
    const bool holds_incumbent = candidate.commitment == incumbent_.commitment;
    if (holds_incumbent) next = index;
    if (holds_incumbent || candidate.upper_bound >= best_profit_ - tie_) live.push_back(index);
  }
  // The incumbent's orders are still on the grids, so solving its commitment first loses nothing.
  if (!single_orders_) best_profit_ = -infinity;
  do {
    solve_candidate(*next, live);
    next = most_promising(live);
  } while (next && !budget_.spent());
}

void BranchAndBound::solve_candidate(std::size_t index, const std::vector<std::size_t>& live) {
  const double commitment = candidates_[index].commitment;
  candidates_[index].solved = true;
  std::optional<Solution> plan = solve_relaxation(problem_, grids_, commitment, tie_, budget_);
  apply_multiplier(problem_, grids_, plan->multiplier, candidates_, live, budget_);
  const double to_beat = profit_to_beat(commitment);
  if (single_orders_ && plan->profit > to_beat) {
    KnapsackResult result =
        solve_knapsack(problem_, grids_, *plan, to_beat, allowed_gap(plan->profit), budget_);
    dropped_bound_ = std::max(dropped_bound_, result.dropped_bound);
    plan = std::move(result.plan);
  }
  if (!plan || plan->profit <= to_beat) return;
  best_profit_ = std::max(best_profit_, plan->profit);
  incumbent_ = std::move(*plan);
}

/// The unsolved candidate with the highest bound on the grids, if any could beat the incumbent.
std::optional<std::size_t> BranchAndBound::most_promising(const std::vector<std::size_t>& live) const {
  std::optional<std::size_t> best;
  for (const std::size_t index : live) {
    const Candidate& candidate = candidates_[index];
    if (candidate.solved || candidate.on_grids.profit <= profit_to_beat(candidate.commitment)) continue;
    if (!best || candidate.on_grids.profit > candidates_[*best].on_grids.profit + tie_) best = index;
  }
  return best;
}

double BranchAndBound::profit_to_beat(double commitment) const {
  return best_profit_ + (commitment < incumbent_.commitment ? -tie_ : tie_);
}

}  // namespace newsvendor
