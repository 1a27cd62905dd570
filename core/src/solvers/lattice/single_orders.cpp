/// The steps of `BranchAndBound` for plans with one order per signal.

#include <algorithm>

#include "solvers/lattice/branch_and_bound.hpp"
#include "solvers/lattice/cardinality.hpp"
#include "solvers/lattice/mix.hpp"

namespace newsvendor {
namespace {

/// In packs, on each side of the first plan.
constexpr int neighbourhood = 4;
/// If drafts lack room, a knapsack for each of more commitments than this would use up a short search.
constexpr std::ptrdiff_t most_short_contenders = 24;
/// With more, most of a pass goes into the commitments themselves, so none is made that is not needed.
constexpr std::size_t many_commitments = 100;
/// A full search starts with the greater of these leads, and multiplies it from one pass to the next.
constexpr double first_lead_in_gaps = 1.25;
constexpr double first_share_of_lead = 0.04;
constexpr double lead_growth = 1.75;

}  // namespace

Solution BranchAndBound::best_single(Solution start, double to_beat) {
  single_orders_ = true;
  cost_rounding_ = CostRounding(problem_);
  best_profit_ = std::max(start.profit, to_beat);
  incumbent_ = std::move(start);
  add_neighbourhood();
  search();
  // The grids now hold every order worth trying, so only what a draft had no room for is left.
  if (upper_bound() > good_enough() && !budget_.spent()) {
    draft_ = false;
    dropped_bound_ = -infinity;
    solve_on_grids();
  }
  return result();
}

/// Where many plans tie, one of the best is a few packs from the rounded mix, and the bounds cannot say
/// where.
void BranchAndBound::add_neighbourhood() {
  const auto around = [&](double quantity) {
    std::vector<double> near;
    for (int packs = -neighbourhood; packs <= neighbourhood; ++packs)
      near.push_back(problem_.lattice().up(quantity + packs * problem_.step));
    return near;
  };
  std::vector<double> commitments = around(incumbent_.commitment);
  std::erase_if(commitments, [&](double commitment) {
    return commitment < candidates_.front().commitment || commitment > candidates_.back().commitment;
  });
  add_candidates(problem_, std::move(commitments), candidates_);
  for (std::size_t signal = 0; signal < grids_.size(); ++signal) {
    std::vector<double> orders = around(incumbent_.orders[signal].low);
    grids_[signal].add(orders);
  }
}

/// The candidate that `mixed` solves, and in a long search those that its multiplier bounds about as well. A
/// short one gives each its own knapsack, so that the smallest wins a tie.
std::vector<std::size_t> BranchAndBound::solved_alike(const Solution& mixed, std::size_t solved,
                                                      const std::vector<std::size_t>& live) const {
  if (!budget_.long_search()) return {solved};
  const double to_beat = profit_to_beat(mixed.commitment);
  std::vector<std::size_t> alike = live;
  std::erase_if(alike, [&](std::size_t index) {
    const auto [bound, multiplier] = candidates_[index].on_grids;
    return index != solved && (candidates_[index].solved || multiplier != mixed.multiplier ||
                               bound <= to_beat || bound > 2 * mixed.profit - to_beat);
  });
  return alike;
}

void BranchAndBound::solve_single_orders(const Solution& mixed, std::size_t solved,
                                         const std::vector<std::size_t>& live) {
  // Rounding the mix up is always feasible, and gives the knapsack a plan to beat from the start.
  offer(rounded_up(problem_, mixed));
  const auto contends = [&](std::size_t index) { return candidates_[index].upper_bound > good_enough(); };
  const std::ptrdiff_t contenders = std::count_if(live.begin(), live.end(), contends);
  if (dropped_bound_ > good_enough() && contenders > most_short_contenders) budget_.expect_long_search();

  Knapsack whole{{}, {}, {0, problem_.allowed_deficit()}, mixed.multiplier, mixed.profit};
  KnapsackTask task{
      .to_beat = profit_to_beat(mixed.commitment), .ceiling = -infinity, .near = &incumbent_, .draft = true};
  for (const std::size_t index : solved_alike(mixed, solved, live)) {
    Candidate& candidate = candidates_[index];
    candidate.solved = true;
    whole.commitments.push_back(candidate.commitment);
    whole.bound = std::max(whole.bound, candidate.on_grids.profit);
    task.ceiling = std::max(task.ceiling, candidate.upper_bound);
  }
  // The full search is then sure to follow.
  if (draft_ && dropped_bound_ > good_enough() && whole.commitments.size() > many_commitments) {
    dropped_bound_ = std::max(dropped_bound_, whole.bound);
    return;
  }
  for (const OrderGrid& grid : grids_)
    whole.choices.push_back(choices_from(grid, whole.commitments[0], budget_));

  if (!draft_ && mixed.multiplier > 0) whole.packs_per_unit = pack_counts(problem_);
  for (double& count : whole.packs_per_unit) count /= problem_.step;
  search_knapsack(whole, task);
}

void BranchAndBound::search_knapsack(const Knapsack& knapsack, KnapsackTask task) {
  const auto search_once = [&] {
    KnapsackResult result = solve_knapsack(problem_, knapsack, task, budget_);
    if (result.plan) {
      task.to_beat = result.plan->profit;
      offer(std::move(*result.plan));
    }
    return result.dropped_bound;
  };
  double dropped = infinity;
  if (draft_) {
    dropped = search_once();
  } else {
    // The work grows steeply with the lead. So look first among plans close to the bound, and then widen.
    task.draft = false;
    const double top = knapsack.bound;
    double lead = std::max(first_lead_in_gaps * budget_.gap(top), first_share_of_lead * (top - task.to_beat));
    if (knapsack.commitments.size() > many_commitments) lead = infinity;
    do {
      task.floor = top - lead;
      dropped = search_once();
      lead *= lead_growth;
    } while (task.to_beat < task.floor);
  }
  dropped_bound_ = std::max(dropped_bound_, dropped);
}

}  // namespace newsvendor
