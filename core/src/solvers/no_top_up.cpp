/// With one order for all signals, profit is concave in it and service only rises. So the best order is the
/// larger of the most profitable one and the smallest that meets the target, and that is its own proof.

#include "solvers/no_top_up.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/roots.hpp"
#include "solvers/first_stage.hpp"
#include "solvers/tolerances.hpp"
#include "solvers/valleys.hpp"

namespace newsvendor {
namespace {

double flat_profit(const Problem& problem, double order) {
  return expected_profit(problem, order, std::vector<Order>(problem.signals.size(), Order::of(order)));
}

double profit_slope(const Problem& problem, double order) {
  double slope = 0;
  for (const SignalState& signal : problem.signals) {
    slope += signal.probability * problem.marginal_gain(signal, order, 0);
  }
  return slope;
}

}  // namespace

Solution solve_no_top_up(const Problem& problem) {
  const Lattice lattice = problem.lattice();
  const double highest = problem.highest_commitment();
  double lowest = problem.lowest_commitment();
  for (const SignalState& signal : problem.signals) lowest = std::max(lowest, lattice.up(signal.min_order));
  const auto gain = [&](double q) { return profit_slope(problem, q) - tolerances::tie * problem.overage(); };
  const double peak = first_non_positive(gain, lowest, problem.mean_demand, highest);
  double order = lattice.down(peak);
  if (flat_profit(problem, lattice.up(peak)) >
      flat_profit(problem, order) + tolerances::tie * problem.money_scale()) {
    order = lattice.up(peak);
  }

  const bool binding = !problem.meets_target(problem.flat_deficit(order));
  if (binding) {
    const auto deficit = [&](double q) { return problem.flat_deficit(q); };
    order = lattice.up(least_meeting_target(problem, deficit, order, problem.mean_demand, highest));
    if (!problem.meets_target(problem.flat_deficit(order)))
      order = std::min(lattice.up(order + lattice.step / 2), highest);
  }
  Solution plan{.commitment = order, .orders = std::vector<Order>(problem.signals.size(), Order::of(order))};
  if (binding && lattice.any_quantity()) {
    const double price = last_committed_unit(problem, plan).price();
    plan.priced = std::isfinite(price);
    plan.multiplier = plan.priced ? std::max(0.0, price) : 0;
  }
  // Bound 1. Any smaller order earns less or falls short of the target, and any larger one earns no more.
  plan.upper_bound = plan.profit = flat_profit(problem, order);
  // `method` names the kind of plan, which decides how its working is shown.
  if (!lattice.any_quantity()) plan.method = problem.randomize ? Method::lattice : Method::knapsack;
  return plan;
}

}  // namespace newsvendor
