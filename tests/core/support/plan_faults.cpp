#include "support/plan_faults.hpp"

#include <algorithm>
#include <cmath>

#include "newsvendor/solve.hpp"
#include "solvers/solve_model.hpp"

namespace newsvendor::testing {
namespace {

bool all_finite(const Plan& plan) {
  double sum = plan.commitment + plan.profit + plan.upper_bound + plan.multiplier.value_or(0) +
               plan.service.in_stock + plan.service.aggregate_fill + plan.service.average_fill;
  for (const SignalPlan& row : plan.signals) {
    sum += row.probability + row.order + row.in_stock + row.fill_rate + row.sales + row.lost_sales +
           row.leftover + row.profit + row.order_up_to.value_or(0) + row.shortage_cost.value_or(0);
  }
  return std::isfinite(sum);
}

std::string order_fault(const Scenario& scenario, const Plan& plan, double order) {
  if (order < plan.commitment * (1 - 1e-12)) return "an order is below the commitment";
  if (order > scenario.max_order.value_or(infinity) * (1 + 1e-12)) return "an order is over the shelf limit";
  if (!scenario.economics.top_up_cost && order != plan.commitment) return "there is a top-up";
  const double step = plan.order_step.value_or(0);
  const double off_grid = step > 0 ? std::remainder(order - scenario.commitment.value_or(0), step) : 0;
  return std::abs(off_grid) > 1e-13 * (order + step) ? "an order is not in whole packs" : "";
}

std::string fault_of(const Scenario& scenario, const Plan& plan) {
  if (!all_finite(plan)) return "a figure is not finite";
  if (scenario.target && plan.service.of(scenario.target->measure) < scenario.target->level - 1e-9) {
    return "the target is missed";
  }
  if (!plan.multiplier && !scenario.target) return "with no target the multiplier is not 0";
  if (plan.multiplier.value_or(0) < 0) return "the multiplier is negative";
  if (plan.commitment < scenario.min_commitment.value_or(0) * (1 - 1e-12))
    return "the commitment is too small";
  if (plan.commitment != scenario.commitment.value_or(plan.commitment)) return "the commitment was moved";
  int mixing = 0;
  for (const SignalPlan& row : plan.signals) {
    mixing += row.mix.empty() ? 0 : 1;
    for (const MixedOrder& part : row.mix.empty() ? std::vector<MixedOrder>{{row.order, 1}} : row.mix) {
      if (part.share <= 0 || part.share > 1) return "a share is out of range";
      if (std::string fault = order_fault(scenario, plan, part.order); !fault.empty()) return fault;
    }
  }
  if (mixing > (scenario.randomize ? 1 : 0)) return "too many signals mix";
  const auto warns = [&](const char* code) {
    return std::any_of(plan.warnings.begin(), plan.warnings.end(),
                       [&](const Notice& n) { return n.code == code; });
  };
  if (warns("rough-integral")) return "an integral did not converge";
  // A search that stopped early has said so, and is held to the 0.1% of the reference cases.
  const double share = warns("stopped-early")                             ? 1e-3
                       : plan.method == Method::smooth || plan.order_step ? 1e-7
                                                                          : 1e-4;
  const double allowed_gap =
      share * std::abs(plan.profit) + 1e-10 * rough_problem(make_model(scenario)).money_scale();
  const double gap = plan.upper_bound - plan.profit;
  return gap < 0 || gap > allowed_gap ? "the upper bound is not met" : "";
}

/// Whether the largest orders that the scenario allows fall short of the target.
bool truly_infeasible(Scenario scenario) {
  const Target target = scenario.target.value_or(Target{});
  if (target.level == 1) return true;
  const bool stuck = scenario.commitment && !scenario.economics.top_up_cost;
  if (!stuck && !scenario.max_order) return false;
  scenario.target.reset();
  try {
    const Problem problem = make_model(scenario).problem;
    if (!stuck) scenario.commitment = problem.lattice().down(problem.max_order);
  } catch (const InputError& error) {
    return error.path() == "maxOrder";
  }
  return solve(scenario).service.of(target.measure) < target.level;
}

}  // namespace

Verdict solve_and_judge(const Scenario& scenario) {
  try {
    Plan plan = solve(scenario);
    std::string fault = fault_of(scenario, plan);
    return {std::move(plan), std::move(fault)};
  } catch (const InputError& error) {
    if (error.code() == ErrorCode::infeasible && truly_infeasible(scenario)) return {};
    return {{}, "refused at " + error.path() + ": " + error.what()};
  } catch (const std::exception& error) {
    return {{}, error.what()};
  }
}

}  // namespace newsvendor::testing
