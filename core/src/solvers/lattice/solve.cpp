#include "solvers/lattice/solve.hpp"

#include <algorithm>
#include <cmath>

#include "solvers/first_stage.hpp"
#include "solvers/lattice/branch_and_bound.hpp"
#include "solvers/lattice/relaxation.hpp"

namespace newsvendor {
namespace {

/// A mix of orders further apart than this many packs leaves too many for the knapsack to list.
constexpr double widest_knapsack_mix = 200;
constexpr int max_branches = 400;
/// Shares of profit: for packs, which up to millions of units is exact; and for any quantity.
constexpr double fine_precision = 1e-8;
constexpr double coarse_precision = 5e-5;

/// The index of the signal that mixes, or the number of signals.
std::size_t mixing_signal(const Solution& plan) {
  const auto mixing =
      std::find_if(plan.orders.begin(), plan.orders.end(), [](const Order& o) { return o.mixes(); });
  return static_cast<std::size_t>(mixing - plan.orders.begin());
}

void replace_order(const Problem& problem, Solution& plan, std::size_t signal, const Order& order) {
  plan.orders[signal] = order;
  plan.profit = expected_profit(problem, plan.commitment, plan.orders);
}

/// Where profit is concave in service, a mix is only a trace of the orders that the search happened to look
/// at. One order in between then does as well, or on a lattice two neighbours do.
void tighten_mix(const Problem& problem, Solution& plan) {
  const std::size_t index = mixing_signal(plan);
  if (index == plan.orders.size()) return;
  const SignalState& signal = problem.signals[index];
  const Order& mix = plan.orders[index];
  const auto deficit = [&](double order) { return problem.deficit(signal, order); };
  const Lattice lattice = problem.lattice();
  Order tight = Order::of(std::min(lattice.up(equal_service_order(problem, signal, mix)), mix.high));
  const double spare = mix.average(deficit) - deficit(tight.high);
  if (!lattice.any_quantity() && tight.high > mix.low && signal.probability * spare > service_tolerance) {
    tight.low = lattice.down(tight.high - lattice.step / 2);
    tight.high_share = 1 - spare / (deficit(tight.low) - deficit(tight.high));
  }
  Solution tightened = plan;
  replace_order(problem, tightened, index, tight);
  const double rounding = 1e-12 * (problem.money_scale() + std::abs(plan.profit));
  const bool as_good = tightened.profit >= plan.profit - (lattice.any_quantity() ? 1e3 : 1) * rounding;
  const bool no_larger = tight.mean() <= mix.mean() + 1e-6 * signal.demand->traits().sd + 1e-12 * mix.high;
  if (tightened.profit > plan.profit + rounding || (as_good && no_larger)) plan = std::move(tightened);
}

/// Whether the knapsack can list every order that might replace this mix. Under an in-stock target a table's
/// only useful orders are its values, however far apart.
bool few_choices(const Problem& problem, const Order& mix) {
  const auto listed = [](const SignalState& signal) { return signal.demand->traits().listed; };
  return mix.high - mix.low <= widest_knapsack_mix * problem.step ||
         (problem.in_stock_target() && std::all_of(problem.signals.begin(), problem.signals.end(), listed));
}

/// The same problem with some signals' orders confined, and the most that a plan within it could earn.
struct Branch {
  Problem problem;
  double bound = infinity;
};

/// Splits the mixing signal's orders at the one that would serve as well, so that neither side has this mix.
void branch_on(const Problem& problem, const Solution& mixed, std::size_t index, double single,
               std::vector<Branch>& branches) {
  const Order& mix = mixed.orders[index];
  const double margin = (mix.high - mix.low) / 10;
  const Lattice lattice = problem.lattice();
  const double split = lattice.up(std::clamp(single, mix.low + margin, mix.high - margin));
  Branch below{problem, mixed.upper_bound};
  below.problem.signals[index].max_order = lattice.down(split - lattice.step / 2);
  if (problem.meets_target(below.problem.least_deficit())) branches.push_back(std::move(below));
  branches.push_back({problem, mixed.upper_bound});
  branches.back().problem.signals[index].min_order = split;
}

/// One order per signal: branch while the mix is wide, and leave the rest to the knapsack.
Solution best_single_orders(const Problem& whole, double precision) {
  Budget budget;
  std::vector<Branch> branches{{whole}};
  Solution best{.profit = -infinity};
  double upper_bound = -infinity;
  double multiplier = 0;
  double tolerance = 0;
  for (int visited = 0; !branches.empty(); ++visited) {
    const auto top = std::max_element(branches.begin(), branches.end(),
                                      [](const Branch& a, const Branch& b) { return a.bound < b.bound; });
    if (top->bound <= best.profit + tolerance || visited == max_branches || budget.spent()) {
      upper_bound = std::max(upper_bound, top->bound);
      break;
    }
    const Problem problem = std::move(top->problem);
    branches.erase(top);
    BranchAndBound search(problem, precision, budget);
    Solution plan = search.best_mixed();
    tighten_mix(problem, plan);
    if (visited == 0) multiplier = plan.multiplier;
    const std::size_t index = mixing_signal(plan);
    const bool settled = index == plan.orders.size();
    if (settled || few_choices(problem, plan.orders[index])) {
      if (!settled) {
        replace_order(problem, plan, index, Order::of(plan.orders[index].high));
        plan = search.best_single(std::move(plan));
      }
      upper_bound = std::max(upper_bound, plan.upper_bound);
    } else {
      const double single = equal_service_order(problem, problem.signals[index], plan.orders[index]);
      branch_on(problem, plan, index, single, branches);
      replace_order(problem, plan, index, Order::of(problem.lattice().up(single)));
    }
    if (plan.profit > best.profit) best = std::move(plan);
    tolerance = 1.5 * search.tolerance(best.profit);
  }
  best.upper_bound = upper_bound;
  best.stopped_early = upper_bound > best.profit + 1.01 * tolerance;
  // Profit moves in steps with the target here; the randomised plan's λ is the slope that they follow.
  best.multiplier = multiplier;
  best.method = Method::knapsack;
  return best;
}

Solution best_randomised(const Problem& problem, double precision) {
  Budget budget;
  BranchAndBound search(problem, precision, budget);
  Solution plan = search.best_mixed();
  tighten_mix(problem, plan);
  plan.stopped_early = budget.spent() && plan.upper_bound > plan.profit + search.tolerance(plan.profit);
  return plan;
}

Solution best_within_budget(const Problem& problem) {
  const auto search = problem.randomize ? best_randomised : best_single_orders;
  const double first_precision = problem.step > 0 ? fine_precision : coarse_precision;
  Solution plan = search(problem, first_precision);
  // If the budget went on the last digits of one branch, a coarser search gets round to the others.
  for (const double precision : {coarse_precision, 10 * coarse_precision}) {
    if (!plan.stopped_early || plan.upper_bound - plan.profit <= 1.6 * precision * std::abs(plan.profit))
      break;
    if (precision == first_precision) continue;
    Solution coarse = search(problem, precision);
    const double upper_bound = std::min(plan.upper_bound, coarse.upper_bound);
    if (coarse.profit > plan.profit) plan = std::move(coarse);
    plan.upper_bound = upper_bound;
    plan.stopped_early = true;
  }
  return plan;
}

}  // namespace

Solution solve_lattice(const Problem& problem) {
  Problem likely = problem;
  std::erase_if(likely.signals, [](const SignalState& signal) { return signal.probability == 0; });
  Solution plan = best_within_budget(likely);
  plan.profit = expected_profit(likely, plan.commitment, plan.orders);
  absorb_slivers(likely, plan);
  plan.upper_bound = std::max(plan.upper_bound, plan.profit);
  price_commitment(likely, plan);

  // A signal that never comes gets the order that it would if it were merely very rare.
  const std::vector<Order> found = std::move(plan.orders);
  plan.orders.clear();
  auto next = found.begin();
  for (const SignalState& signal : problem.signals) {
    const double highest = problem.highest_order(signal);
    const double lowest = std::clamp(problem.lattice().up(signal.min_order), plan.commitment, highest);
    plan.orders.push_back(signal.probability > 0
                              ? *next++
                              : Order::of(best_order(problem, signal, plan.multiplier, lowest, highest)));
  }
  return plan;
}

}  // namespace newsvendor
