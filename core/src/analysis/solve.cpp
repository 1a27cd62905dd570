#include "newsvendor/solve.hpp"

#include <algorithm>
#include <cmath>

#include "analysis/outcome.hpp"
#include "analysis/thresholds.hpp"
#include "analysis/warnings.hpp"
#include "solvers/lattice/order_grid.hpp"

namespace newsvendor {
namespace {

/// Of σₓ. An order that stops at the largest demand may be found this far short of it, where f/(1 − F) has a
/// pole.
constexpr double at_maximum_demand = 1e-6;
/// A smaller tail is about to underflow, and has too few digits to divide by.
constexpr double least_divisible_tail = 1e-290;

/// Q̄ for a lattice plan: the order itself, unless the commitment or the shelf limit is what set it.
double lattice_order_up_to(const Problem& problem, const Solution& plan, std::size_t index) {
  const SignalState& signal = problem.signals[index];
  const double order = plan.orders[index].mean();
  const bool at_commitment = order <= plan.commitment;
  const bool at_limit = order >= problem.highest_order(signal);
  if (!at_commitment && !at_limit) return order;
  const double needed = problem.allowed_deficit() == 0 ? std::min(signal.demand->traits().max, order) : 0;
  const double lowest = at_commitment ? std::max(0.0, problem.lattice().up(needed)) : order;
  return best_order(problem, signal, plan.multiplier, lowest, at_limit ? infinity : order);
}

/// λ times the service that the next unit buys, per sale that it saves.
std::optional<double> shortage_cost(const Problem& problem, const Solution& plan, std::size_t index) {
  if (!plan.priced) return {};
  if (plan.multiplier == 0) return 0;
  const SignalState& signal = problem.signals[index];
  const Order& order = plan.orders[index];
  double cost = plan.multiplier * problem.fill_weight(signal);
  if (!problem.in_stock_target()) return cost > 0 ? std::optional(cost) : std::nullopt;
  const Traits& traits = signal.demand->traits();
  if (problem.step == 0 && traits.max - order.low <= at_maximum_demand * traits.sd) return {};
  if (problem.step > 0 || order.mixes()) {
    const Shortfall here = signal.demand->shortfall(order.low);
    const Shortfall next = signal.demand->shortfall(order.mixes() ? order.high : order.low + problem.step);
    cost = plan.multiplier * (here.tail - next.tail) / (here.lost_sales - next.lost_sales);
  } else {
    cost = plan.multiplier * signal.demand->density(order.low) / signal.demand->tail(order.low);
  }
  if (!std::isfinite(cost) || signal.demand->tail(order.low) < least_divisible_tail) return {};
  if (problem.step > 0 && !order.mixes() && order.low > plan.commitment) {
    // The last pack bought must be worth it too, which the next one's figure does not ensure for lumpy
    // demand.
    const double less = problem.lattice().down(order.low - problem.step / 2);
    cost = std::max(cost, (problem.profit(signal, 0, less) - problem.profit(signal, 0, order.low)) /
                              (signal.demand->lost_sales(less) - signal.demand->lost_sales(order.low)));
  }
  return std::max(cost, 0.0);
}

CriticalRatio critical_ratio_of(const Problem& problem) {
  const Economics& economics = problem.economics;
  const double cost = std::min(economics.commit_cost, problem.unit_cost());
  const double underage = economics.price + economics.shortage_penalty - cost;
  return {underage, cost + economics.leftover_cost, std::max(0.0, underage / problem.swing())};
}

}  // namespace

Plan solve(const Scenario& scenario) {
  const Model model = make_model(scenario);
  const Rows rows = rows_of(scenario, model);
  const Solved solved = solve_model(model, rows.samples);
  const Problem& problem = solved.problem;
  const Solution& solution = solved.plan;
  Outcome outcome = outcome_of(problem, solution.commitment, solution.orders, rows);

  Plan plan;
  plan.commitment = outcome.commitment;
  plan.profit = outcome.profit;
  plan.service = outcome.service;
  if (solution.priced) plan.multiplier = solution.multiplier;
  plan.upper_bound = std::max(solution.upper_bound, plan.profit);
  plan.method = solution.method;
  if (problem.step > 0) plan.order_step = problem.step;
  std::size_t index = problem.signals.size() - outcome.signals.size();
  for (SignalOutcome& row : outcome.signals) {
    std::optional<double> up_to;
    if (problem.can_top_up()) {
      up_to = solution.order_up_to.empty() ? lattice_order_up_to(problem, solution, index)
                                           : solution.order_up_to[index];
    }
    plan.signals.push_back({std::move(row), up_to, shortage_cost(problem, solution, index)});
    ++index;
  }
  if (model.range) plan.thresholds = top_up_thresholds(*model.range, solved, plan.signals);
  plan.critical_ratio = critical_ratio_of(problem);
  plan.warnings = warnings_for(scenario, solved, plan);
  return plan;
}

}  // namespace newsvendor
