#include "solvers/lattice/branch_and_bound.hpp"

#include <algorithm>
#include <cmath>

#include "solvers/lattice/bounds.hpp"
#include "solvers/lattice/mix.hpp"
#include "solvers/tolerances.hpp"

namespace newsvendor {
namespace {

/// In ties: a commitment that is this close in profit is as good, and leaves nothing to pin down.
constexpr double equally_good = 10;
/// The candidates on each side of the incumbent among which it may move while it is being pinned down.
constexpr std::size_t neighbours = 2;
/// Once profit is settled, so many candidates are quicker to solve than to bound.
constexpr std::size_t few_to_pin_down = 12;

}  // namespace

BranchAndBound::BranchAndBound(const Problem& problem, Budget& budget)
    : problem_(problem), budget_(budget), tie_(tolerances::tie * problem.money_scale()) {
  for (const SignalState& signal : problem.signals) {
    const double lowest = std::max(problem.lowest_commitment(), problem.lattice().up(signal.min_order));
    grids_.emplace_back(problem, signal, lowest, problem.highest_order(signal));
  }
  const std::vector<double> commitments = initial_commitments(problem, grids_);
  add_candidates(problem, commitments, candidates_);
  std::vector<double> orders;
  for (OrderGrid& grid : grids_) {
    // Below its guess, a signal is not expected to order the commitment. Every grid must reach the highest.
    const double from = std::min(grid.signal().guess.value_or(0), candidates_.back().commitment);
    orders = commitments;
    std::erase_if(orders, [&](double order) { return order < from; });
    grid.add(orders);
  }
  concave_ = concave_in_commitment(grids_);
  incumbent_.commitment = problem.commitment_guess.value_or(0);
}

Solution BranchAndBound::best_mixed(double to_beat) {
  search(to_beat);
  return result();
}

void BranchAndBound::search(double to_beat) {
  do {
    solve_on_grids();
  } while (!budget_.spent() && upper_bound() > to_beat && branch());
}

Solution BranchAndBound::result() const {
  Solution plan = incumbent_;
  plan.upper_bound = upper_bound();
  return plan;
}

double BranchAndBound::upper_bound() const {
  // The candidates' intervals cover every commitment that can be best.
  double bound = best_profit_;
  for (const Candidate& candidate : candidates_) bound = std::max(bound, candidate.upper_bound);
  // Those bounds allow for mixing. A finished search of single orders has a lower one, by bounds 10 to 12.
  if (!single_orders_ || budget_.spent()) return bound;
  return std::min(bound, std::max(good_enough(), dropped_bound_));
}

/// Solves the candidate with the highest bound; its multiplier lowers the bounds of the others; and so on.
void BranchAndBound::solve_on_grids() {
  std::optional<std::size_t> next = 0;
  while (*next + 1 < candidates_.size() && candidates_[*next].commitment < incumbent_.commitment) ++*next;
  std::vector<std::size_t> live;
  for (std::size_t index = 0; index < candidates_.size(); ++index) {
    if (!worth_solving(index, *next)) continue;
    Candidate& candidate = candidates_[index];
    candidate.on_grids = candidate.left = candidate.right = {};
    candidate.solved = false;
    live.push_back(index);
  }
  // The incumbent's orders are still on the grids, so solving its commitment first loses nothing.
  if (!single_orders_) best_profit_ = -infinity;
  const Relaxation relaxation(problem_, grids_, candidates_[live.front()].commitment, tie_, budget_);
  do {
    solve_candidate(relaxation, *next, live);
    std::erase_if(live, [&](std::size_t index) {
      return worse(candidates_[index]) && candidates_[index].upper_bound <= good_enough();
    });
    next = most_promising(live);
  } while (next && !budget_.spent());
  // The incumbent may owe a little of its profit to the tolerance on service.
  const double tie = tie_ + incumbent_.multiplier * problem_.search_tolerance();
  if (concave_) bound_by_concavity(incumbent_, tie, candidates_);
}

/// One that cannot gain more than the gap, and has been found worse once, is left unless the incumbent is
/// near.
bool BranchAndBound::worth_solving(std::size_t index, std::size_t incumbent) const {
  const Candidate& candidate = candidates_[index];
  if (index == incumbent || best_profit_ == -infinity || candidate.upper_bound > good_enough()) return true;
  const bool near = index + neighbours >= incumbent && index <= incumbent + neighbours;
  return candidate.upper_bound >= best_profit_ - tie_ && (near || !worse(candidate));
}

void BranchAndBound::solve_candidate(const Relaxation& relaxation, std::size_t index,
                                     const std::vector<std::size_t>& live) {
  candidates_[index].solved = true;
  Solution plan = relaxation.solve(candidates_[index].commitment, incumbent_.multiplier, budget_);
  const auto settled = [&](std::size_t other) { return candidates_[other].upper_bound <= good_enough(); };
  if (!single_orders_ && live.size() <= few_to_pin_down && std::all_of(live.begin(), live.end(), settled)) {
    candidates_[index].on_grids.lower_to({plan.profit, plan.multiplier});
  } else {
    apply_multiplier(problem_, grids_, plan.multiplier, candidates_, live, budget_, cost_rounding_);
  }
  if (!single_orders_ || !mixing_signal(plan)) {
    offer(std::move(plan));
  } else if (plan.profit > profit_to_beat(plan.commitment)) {
    solve_single_orders(plan, index, live);
  }
}

void BranchAndBound::offer(Solution plan) {
  if (plan.profit <= profit_to_beat(plan.commitment)) return;
  best_profit_ = std::max(best_profit_, plan.profit);
  incumbent_ = std::move(plan);
}

/// The unsolved candidate with the highest bound on the grids, if any could beat the incumbent.
std::optional<std::size_t> BranchAndBound::most_promising(const std::vector<std::size_t>& live) const {
  std::optional<std::size_t> best;
  for (const std::size_t index : live) {
    const Candidate& candidate = candidates_[index];
    if (candidate.solved || candidate.on_grids.profit <= profit_to_beat(candidate.commitment)) continue;
    // A long search of single orders does not look for the smallest of equally good commitments.
    if (single_orders_ && budget_.long_search() && candidate.upper_bound <= good_enough()) continue;
    if (!best || candidate.on_grids.profit > candidates_[*best].on_grids.profit + tie_) best = index;
  }
  return best;
}

double BranchAndBound::profit_to_beat(double commitment) const {
  return best_profit_ + (commitment < incumbent_.commitment ? -tie_ : tie_);
}

bool BranchAndBound::worse(const Candidate& candidate) const {
  return std::min(candidate.on_grids.profit, candidate.upper_bound) < best_profit_ - equally_good * tie_;
}

}  // namespace newsvendor
