#include "newsvendor/solve.hpp"

#include <algorithm>

#include "analysis/outcome.hpp"
#include "analysis/shortage_cost.hpp"
#include "analysis/thresholds.hpp"
#include "analysis/warnings.hpp"
#include "solvers/lattice/best_order.hpp"

namespace newsvendor {
namespace {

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
  const std::vector<std::optional<double>> costs = shortage_costs(problem, solution, index);
  for (SignalOutcome& row : outcome.signals) {
    std::optional<double> up_to;
    if (problem.can_top_up()) {
      up_to = solution.order_up_to.empty() ? lattice_order_up_to(problem, solution, index)
                                           : solution.order_up_to[index];
    }
    plan.signals.push_back({std::move(row), up_to, costs[plan.signals.size()]});
    ++index;
  }
  if (model.range) plan.thresholds = top_up_thresholds(*model.range, solved, plan.signals);
  plan.critical_ratio = critical_ratio_of(problem);
  plan.warnings = warnings_for(scenario, solved, plan);
  return plan;
}

}  // namespace newsvendor
