#include "solvers/lattice/solve.hpp"

#include <algorithm>
#include <cmath>

#include "solvers/first_stage.hpp"
#include "solvers/lattice/attainable_target.hpp"
#include "solvers/lattice/best_order.hpp"
#include "solvers/lattice/branch_and_bound.hpp"
#include "solvers/lattice/mix.hpp"
#include "solvers/tolerances.hpp"

namespace newsvendor {
namespace {

/// A mix that is worth more than this many packs of the rarest signal leaves too many orders for the knapsack
/// to list. One of a few packs is never split.
constexpr double widest_knapsack_mix = 200;
constexpr double narrow_mix = 25;
constexpr int max_branches = 400;
/// A mix is split at least a tenth of its width from either order, so that both branches shrink.
constexpr double split_margins = 10;
/// A gap is met if it is exceeded by no more than this factor: it was set from a profit that has since moved.
constexpr double gap_drift = 1.01;
/// A coarser search is worth a second budget only where the gap left is over this multiple of its own.
constexpr double retry_gap_factor = 1.6;

/// Whether the knapsack can list every order that might replace this mix. Under an in-stock target a table's
/// only useful orders are its values, however far apart.
bool few_choices(const Problem& problem, const SignalState& mixing, const Order& mix) {
  const double rarest = problem.least_probability();
  const double packs = std::max(narrow_mix, widest_knapsack_mix * rarest / mixing.probability);
  const auto listed = [](const SignalState& signal) { return signal.demand->traits().listed; };
  return mix.high - mix.low <= packs * problem.step ||
         (problem.in_stock_target() && std::all_of(problem.signals.begin(), problem.signals.end(), listed));
}

/// The same problem with some signals' orders confined, and the most that a plan within it could earn.
struct Branch {
  Problem problem;
  double bound = infinity;
};

/// Splits the mixing signal's orders at `single`, which would serve as well, so that neither side has this
/// mix. Bound 13: a branch has only some of its parent's plans, so it earns no more than the parent's best
/// mix.
void branch_on(const Problem& problem, const Solution& mixed, std::size_t index, double single,
               std::vector<Branch>& branches) {
  const Order& mix = mixed.orders[index];
  const double margin = (mix.high - mix.low) / split_margins;
  const Lattice lattice = problem.lattice();
  const double split = lattice.up(std::clamp(single, mix.low + margin, mix.high - margin));
  Branch below{problem, mixed.upper_bound};
  below.problem.signals[index].max_order = lattice.down(split - lattice.step / 2);
  if (problem.meets_target(below.problem.least_deficit())) branches.push_back(std::move(below));
  branches.push_back({problem, mixed.upper_bound});
  branches.back().problem.signals[index].min_order = split;
}

/// Turns a branch's best randomised plan into one with single orders. A narrow mix goes to the knapsack. A
/// wide one is rounded and leaves new branches, which take over its bound.
Solution unmix(const Problem& problem, BranchAndBound& search, Solution plan, double to_beat,
               std::vector<Branch>& branches) {
  const std::optional<std::size_t> index = mixing_signal(plan);
  if (!index) return plan;
  const Order mix = plan.orders[*index];
  if (few_choices(problem, problem.signals[*index], mix))
    return search.best_single(rounded_up(problem, std::move(plan)), to_beat);
  const double single = equal_service_order(problem, problem.signals[*index], mix);
  branch_on(problem, plan, *index, single, branches);
  replace_order(problem, plan, *index, Order::of(problem.lattice().up(single)));
  plan.upper_bound = -infinity;
  return plan;
}

/// One order per signal, taking the branch with the highest bound first.
Solution best_single_orders(const Problem& whole, double relative_gap) {
  Budget budget(whole, relative_gap);
  std::vector<Branch> branches{{with_attainable_target(whole)}};
  Solution best{.profit = -infinity};
  double upper_bound = -infinity;
  double multiplier = 0;
  double gap = 0;
  for (int visited = 0; !branches.empty(); ++visited) {
    const auto top = std::max_element(branches.begin(), branches.end(),
                                      [](const Branch& a, const Branch& b) { return a.bound < b.bound; });
    if (top->bound <= best.profit + gap || visited == max_branches || budget.spent()) {
      upper_bound = std::max(upper_bound, top->bound);
      break;
    }
    const Problem problem = std::move(top->problem);
    branches.erase(top);
    BranchAndBound search(problem, budget);
    Solution mixed = search.best_mixed(best.profit);
    if (mixed.upper_bound <= best.profit) continue;
    tighten_mix(problem, mixed);
    if (visited == 0) multiplier = mixed.multiplier;
    Solution plan = unmix(problem, search, std::move(mixed), best.profit, branches);
    upper_bound = std::max(upper_bound, plan.upper_bound);
    if (plan.profit > best.profit) best = std::move(plan);
    gap = (whole.step > 0 ? 1 : tolerances::branching_gap_factor) * budget.gap(best.profit);
  }
  best.upper_bound = upper_bound;
  best.stopped_early = upper_bound > best.profit + gap_drift * gap;
  // Profit moves in steps with the target here; the randomised plan's λ is the slope that they follow.
  best.multiplier = multiplier;
  best.method = Method::knapsack;
  return best;
}

Solution best_randomised(const Problem& problem, double relative_gap) {
  Budget budget(problem, relative_gap);
  BranchAndBound search(problem, budget);
  Solution plan = search.best_mixed();
  tighten_mix(problem, plan);
  plan.stopped_early = budget.spent() && plan.upper_bound > plan.profit + budget.gap(plan.profit);
  return plan;
}

Solution best_within_budget(const Problem& problem) {
  const auto search = problem.randomize ? best_randomised : best_single_orders;
  const double first_gap = problem.step > 0 ? tolerances::gap_in_packs : tolerances::gap_in_any_quantity;
  Solution plan = search(problem, first_gap);
  // If the budget went on the last digits of one branch, a coarser search gets round to the others.
  for (const double gap : {tolerances::gap_in_any_quantity, tolerances::gap_of_last_resort}) {
    if (!plan.stopped_early ||
        plan.upper_bound - plan.profit <= retry_gap_factor * gap * std::abs(plan.profit))
      break;
    if (gap == first_gap) continue;
    Solution coarse = search(problem, gap);
    const double upper_bound = std::min(plan.upper_bound, coarse.upper_bound);
    if (coarse.profit > plan.profit) plan = std::move(coarse);
    plan.upper_bound = upper_bound;
    plan.stopped_early = true;
  }
  return plan;
}

}  // namespace

Order order_if_rare(const Problem& problem, const Solution& plan, const SignalState& signal) {
  const double highest = problem.highest_order(signal);
  const double lowest = std::clamp(problem.lattice().up(signal.min_order), plan.commitment, highest);
  return Order::of(best_order(problem, signal, plan.multiplier, lowest, highest));
}

Solution solve_lattice(const Problem& problem) {
  Problem likely = problem;
  std::erase_if(likely.signals, [](const SignalState& signal) { return signal.probability == 0; });
  Solution plan = best_within_budget(likely);
  plan.profit = expected_profit(likely, plan.commitment, plan.orders);
  absorb_slivers(likely, plan);
  plan.upper_bound = std::max(plan.upper_bound, plan.profit);
  price_commitment(likely, plan);

  const std::vector<Order> found = std::move(plan.orders);
  plan.orders.clear();
  auto next = found.begin();
  for (const SignalState& signal : problem.signals)
    plan.orders.push_back(signal.probability > 0 ? *next++ : order_if_rare(problem, plan, signal));
  return plan;
}

}  // namespace newsvendor
