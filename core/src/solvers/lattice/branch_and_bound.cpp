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

}  // namespace

BranchAndBound::BranchAndBound(const Problem& problem, Budget& budget)
    : problem_(problem), budget_(budget), tie_(tolerances::tie * problem.money_scale()) {
  for (const SignalState& signal : problem.signals) {
    const double lowest = std::max(problem.lowest_commitment(), problem.lattice().up(signal.min_order));
    grids_.emplace_back(problem, signal, lowest, problem.highest_order(signal));
  }
  const std::vector<double> commitments = initial_commitments(problem, grids_);
  add_candidates(problem, commitments, candidates_);
  for (OrderGrid& grid : grids_) grid.add(commitments);
}

Solution BranchAndBound::best_mixed() {
  search();
  return result();
}

Solution BranchAndBound::best_single(Solution start) {
  single_orders_ = true;
  best_profit_ = start.profit;
  incumbent_ = std::move(start);
  for (std::size_t signal = 0; signal < grids_.size(); ++signal)
    grids_[signal].add({incumbent_.orders[signal].low});
  search();
  // The grids now hold every order worth trying, so only what a draft had no room for is left.
  if (dropped_bound_ > good_enough() && !budget_.spent()) {
    draft_ = false;
    dropped_bound_ = -infinity;
    solve_on_grids();
  }
  return result();
}

void BranchAndBound::search() {
  do {
    solve_on_grids();
  } while (!budget_.spent() && branch());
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
  if (single_orders_ && !budget_.spent()) bound = std::min(bound, good_enough());
  return std::max(bound, dropped_bound_);
}

/// Solves the candidate with the highest bound; its multiplier lowers the bounds of the others; and so on.
void BranchAndBound::solve_on_grids() {
  std::optional<std::size_t> next = 0;
  while (candidates_[*next].commitment < incumbent_.commitment && best_profit_ > -infinity) ++*next;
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
  const Relaxation relaxation(problem_, grids_, tie_, budget_);
  do {
    solve_candidate(relaxation, *next, live);
    std::erase_if(live, [&](std::size_t index) {
      return worse(candidates_[index]) && candidates_[index].upper_bound <= good_enough();
    });
    next = most_promising(live);
  } while (next && !budget_.spent());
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
  apply_multiplier(problem_, grids_, plan.multiplier, candidates_, live, budget_);
  if (!single_orders_ || !mixing_signal(plan)) {
    offer(std::move(plan));
  } else if (plan.profit > profit_to_beat(plan.commitment)) {
    solve_single_orders(plan, live);
  }
}

/// A long search takes along the other commitments that this plan's multiplier bounds about as well. A short
/// one gives each its own knapsack, so that the smallest wins a tie.
void BranchAndBound::solve_single_orders(const Solution& mixed, const std::vector<std::size_t>& live) {
  // Rounding the mix up is always feasible, and gives the knapsack a plan to beat from the start.
  offer(rounded_up(problem_, mixed));
  const double to_beat = profit_to_beat(mixed.commitment);
  const double lead = mixed.profit - to_beat;
  Contenders contenders{{}, lead};
  for (const std::size_t index : live) {
    Candidate& candidate = candidates_[index];
    const auto [bound, multiplier] = candidate.on_grids;
    const bool alike = budget_.long_search() && !candidate.solved && multiplier == mixed.multiplier &&
                       bound > to_beat && bound <= mixed.profit + lead;
    if (!alike && candidate.commitment != mixed.commitment) continue;
    candidate.solved = true;
    contenders.commitments.push_back(candidate.commitment);
    contenders.lead = std::max(contenders.lead, bound - to_beat);
  }
  KnapsackResult result =
      solve_knapsack(problem_, grids_, {mixed.multiplier, std::move(contenders), to_beat, draft_}, budget_);
  dropped_bound_ = std::max(dropped_bound_, result.dropped_bound);
  if (result.plan) offer(std::move(*result.plan));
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
