#include "solvers/lattice/branch_and_bound.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "solvers/lattice/knapsack.hpp"
#include "solvers/lattice/relaxation.hpp"

namespace newsvendor {
namespace {

/// About 140 MB of points.
constexpr std::size_t max_points = 2'000'000;

/// A first spread of commitments: the two ends, and even steps across where demand is.
std::vector<double> opening_commitments(const Problem& problem, const std::vector<OrderGrid>& grids) {
  const double lowest = problem.lowest_commitment();
  // Unless committing saves something, a larger commitment only takes choices away.
  if (problem.commitment_saving() <= 0) return {lowest};
  double highest = lowest;
  double from = infinity;
  double to = 0;
  for (const OrderGrid& grid : grids) {
    const Traits& traits = grid.signal().demand->traits();
    highest = std::max(highest, grid.points().back().order);
    from = std::min(from, traits.mean - traits.sd);
    to = std::max(to, traits.mean + 2 * traits.sd);
  }
  highest = std::min(highest, problem.highest_commitment());
  std::vector<double> commitments{lowest, highest};
  for (const double share : {0.0, 0.2, 0.4, 0.6, 0.8, 1.0}) {
    commitments.push_back(std::clamp(problem.lattice().up(std::lerp(from, to, share)), lowest, highest));
  }
  return commitments;
}

}  // namespace

BranchAndBound::BranchAndBound(const Problem& problem, double precision, Budget& budget)
    : problem_(problem),
      budget_(budget),
      precision_(precision),
      tie_(1e-14 * problem.money_scale()),
      least_tolerance_(100 * tie_) {
  for (const SignalState& signal : problem.signals) {
    const double lowest = std::max(problem.lowest_commitment(), problem.lattice().up(signal.min_order));
    grids_.emplace_back(problem, signal, lowest, problem.highest_order(signal));
  }
  const std::vector<double> commitments = opening_commitments(problem, grids_);
  add_candidates(commitments);
  for (OrderGrid& grid : grids_) grid.add(commitments);
}

double BranchAndBound::tolerance(double profit) const {
  return std::max(least_tolerance_, std::abs(profit) * precision_);
}

Solution BranchAndBound::best_mixed() { return converge(); }

Solution BranchAndBound::best_single(Solution start) {
  single_orders_ = true;
  record_ = start.profit;
  best_ = std::move(start);
  for (std::size_t signal = 0; signal < grids_.size(); ++signal)
    grids_[signal].add({best_.orders[signal].low});
  return converge();
}

Solution BranchAndBound::converge() {
  do {
    solve_grids();
  } while (!budget_.spent() && look_closer());
  Solution plan = best_;
  double ceiling = record_;
  for (const Candidate& candidate : candidates_) ceiling = std::max(ceiling, candidate.ceiling);
  // Ceilings allow for mixing. A finished search of single orders has ruled out all that lies under them.
  if (single_orders_ && !budget_.spent()) ceiling = std::min(ceiling, record_ + tolerance(record_));
  plan.upper_bound = std::max(ceiling, dropped_bound_);
  return plan;
}

double BranchAndBound::profit_to_beat(double commitment) const {
  return record_ + (commitment < best_.commitment ? -tie_ : tie_);
}

/// Solves the candidate with the highest bound; its multiplier lowers the bounds of the others; and so on.
void BranchAndBound::solve_grids() {
  std::vector<std::size_t> live;
  std::size_t next = 0;
  for (std::size_t index = 0; index < candidates_.size(); ++index) {
    Candidate& candidate = candidates_[index];
    candidate.own = candidate.left = candidate.right = {};
    candidate.solved = false;
    if (candidate.commitment == best_.commitment) next = index;
    if (candidate.ceiling >= record_ - tie_ || candidate.commitment == best_.commitment)
      live.push_back(index);
  }
  // The last round's plan is still on the grids, so solving its commitment first loses nothing.
  if (!single_orders_) record_ = -infinity;
  for (;;) {
    solve_candidate(next, live);
    const Candidate* highest = nullptr;
    for (const std::size_t index : live) {
      const Candidate& candidate = candidates_[index];
      if (candidate.solved || candidate.own.profit <= profit_to_beat(candidate.commitment)) continue;
      if (highest != nullptr && candidate.own.profit <= highest->own.profit + tie_) continue;
      highest = &candidate;
      next = index;
    }
    if (highest == nullptr || budget_.spent()) return;
  }
}

void BranchAndBound::solve_candidate(std::size_t index, const std::vector<std::size_t>& live) {
  const double commitment = candidates_[index].commitment;
  candidates_[index].solved = true;
  std::optional<Solution> plan = solve_relaxation(problem_, grids_, commitment, tie_, budget_);
  apply_multiplier(problem_, grids_, plan->multiplier, candidates_, live, budget_);
  const double to_beat = profit_to_beat(commitment);
  if (single_orders_ && plan->profit > to_beat) {
    KnapsackResult result =
        solve_knapsack(problem_, grids_, *plan, to_beat, tolerance(plan->profit), budget_);
    dropped_bound_ = std::max(dropped_bound_, result.dropped_bound);
    plan = std::move(result.plan);
  }
  if (!plan || plan->profit <= to_beat) return;
  record_ = std::max(record_, plan->profit);
  best_ = std::move(*plan);
}

/// Adds the commitments and orders that could still matter. Returns whether there were any.
bool BranchAndBound::look_closer() {
  const Lattice lattice = problem_.lattice();
  const double slack = tolerance(record_);
  struct Group {
    std::vector<double> commitments;
    /// By how much a mixed plan there might beat the best; single orders may give up that much.
    double lead = 0;
  };
  std::map<double, Group> by_multiplier;
  std::vector<double> commitments;
  for (std::size_t index = 0; index < candidates_.size(); ++index) {
    const Candidate& candidate = candidates_[index];
    if (candidate.ceiling <= record_ + slack) continue;
    if (candidate.open)
      split_cell(lattice, candidate.commitment, candidates_[index + 1].commitment, commitments);
    Group& group = by_multiplier[candidate.own.multiplier];
    group.commitments.push_back(candidate.commitment);
    if (single_orders_) group.lead = std::max(group.lead, candidate.own.profit - record_);
  }

  std::vector<std::vector<double>> orders(grids_.size());
  split_around_best(commitments, orders);
  bool found = false;
  std::size_t points = 0;
  for (std::size_t signal = 0; signal < grids_.size(); ++signal) {
    const OrderGrid& grid = grids_[signal];
    for (const auto& [multiplier, group] : by_multiplier) {
      const double margin =
          (group.lead - slack / 2) / (group.lead > slack / 2 ? grid.signal().probability : 1);
      split_promising_cells(grid, lattice, multiplier, group.commitments, margin, orders[signal]);
      budget_.spend(grid.points().size());
    }
    found = found || !orders[signal].empty();
    points += grid.points().size() + orders[signal].size() + commitments.size();
    if (points > max_points) {
      budget_.give_up();
      return false;
    }
  }
  for (std::size_t signal = 0; signal < grids_.size(); ++signal) {
    orders[signal].insert(orders[signal].end(), commitments.begin(), commitments.end());
    budget_.spend(20 * orders[signal].size());
    grids_[signal].add(std::move(orders[signal]));
  }
  found = found || !commitments.empty();
  add_candidates(std::move(commitments));
  return found;
}

/// Bounds only settle profit. This pins down the quantities too, and finds where a run of equal profits
/// starts.
void BranchAndBound::split_around_best(std::vector<double>& commitments,
                                       std::vector<std::vector<double>>& orders) const {
  double narrowest = infinity;
  for (std::size_t signal = 0; signal < grids_.size(); ++signal) {
    const OrderGrid& grid = grids_[signal];
    const Order& order = best_.orders[signal];
    if (order.low > best_.commitment) grid.split_around(grid.first_from(order.low), orders[signal]);
    if (order.mixes()) grid.split_around(grid.first_from(order.high), orders[signal]);
    narrowest = std::min(narrowest, grid.finest_cell());
  }
  for (std::size_t index = 0; index + 1 < candidates_.size(); ++index) {
    const double low = candidates_[index].commitment;
    const double high = candidates_[index + 1].commitment;
    if (!candidates_[index].open || high - low <= narrowest) continue;
    if (low != best_.commitment && high != best_.commitment) continue;
    // In any quantity, a neighbour that earns the same but for rounding leaves nothing to pin down.
    const Candidate& neighbour = candidates_[low == best_.commitment ? index + 1 : index];
    if (problem_.step > 0 || std::min(neighbour.own.profit, neighbour.ceiling) < record_ - 10 * tie_) {
      split_cell(problem_.lattice(), low, high, commitments);
    }
  }
}

void BranchAndBound::add_candidates(std::vector<double> commitments) {
  std::sort(commitments.begin(), commitments.end());
  std::vector<Candidate> merged;
  std::vector<std::size_t> added;
  auto known = candidates_.begin();
  for (const double commitment : commitments) {
    while (known != candidates_.end() && known->commitment <= commitment) merged.push_back(*known++);
    if (!merged.empty() && merged.back().commitment == commitment) continue;
    added.push_back(merged.size());
    merged.push_back(
        {.commitment = commitment, .ceiling = merged.empty() ? infinity : merged.back().ceiling});
  }
  merged.insert(merged.end(), known, candidates_.end());
  candidates_ = std::move(merged);
  for (const std::size_t index : added) {
    for (std::size_t cell = index > 0 ? index - 1 : 0; cell <= index && cell + 1 < candidates_.size();
         ++cell) {
      candidates_[cell].open =
          room_between(problem_, candidates_[cell].commitment, candidates_[cell + 1].commitment);
    }
  }
}

}  // namespace newsvendor
