#include "solvers/first_stage.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/roots.hpp"
#include "solvers/tolerances.hpp"
#include "solvers/valleys.hpp"

namespace newsvendor {
namespace {

/// Of the commitment: a step that is just enough to get to one side of a kink in doubles.
constexpr double least_step = 4 * full_precision;
/// A margin is taken this many times closer than orders are placed, and counts if it is as many times too
/// large.
constexpr double margin_safety = 10;
/// A commitment is raised by at most this multiple of the top-up that it replaces.
constexpr double sliver_reach = 100;

CommitmentMargin margin_at(const Problem& problem, const Solution& plan, double quantity) {
  CommitmentMargin margin{.profit = problem.commitment_saving()};
  for (std::size_t i = 0; i < plan.orders.size(); ++i) {
    const SignalState& signal = problem.signals[i];
    const double share = signal.probability * (1 - plan.orders[i].high_share);
    if (plan.orders[i].low > plan.commitment || share == 0) continue;
    margin.profit += share * problem.marginal_gain(signal, quantity, 0);
    margin.service += share * problem.service_slope(signal, quantity);
  }
  return margin;
}

}  // namespace

CommitmentMargin last_committed_unit(const Problem& problem, const Solution& plan) {
  return margin_at(problem, plan, plan.commitment * (1 - least_step));
}

void price_commitment(const Problem& problem, Solution& plan) {
  if (!problem.target || problem.step > 0) return;
  const auto reprice = [&](const CommitmentMargin& margin, double direction) {
    const double gain_from_moving = direction * (margin.profit + plan.multiplier * margin.service);
    // In a valley the price is that of the slack, which is no service that anyone could ask for.
    const bool usable =
        std::isfinite(margin.price()) && margin.price() >= 0 && !in_valley(problem, margin.price());
    if (usable && gain_from_moving > margin_safety * tolerances::order_accuracy * problem.overage())
      plan.multiplier = margin.price();
  };
  // At the true λ, moving the commitment gains nothing in either direction. The two differ at a kink.
  double reach = infinity;
  for (const SignalState& signal : problem.signals) reach = std::min(reach, signal.demand->traits().sd);
  reach = std::max(reach * tolerances::order_accuracy / margin_safety, plan.commitment * least_step);
  if (plan.commitment < problem.highest_commitment())
    reprice(margin_at(problem, plan, plan.commitment + reach), 1);
  if (plan.commitment > problem.lowest_commitment())
    reprice(margin_at(problem, plan, plan.commitment - reach), -1);
}

void absorb_slivers(const Problem& problem, Solution& plan) {
  if (problem.step > 0 || plan.commitment >= problem.highest_commitment()) return;
  std::vector<std::size_t> committed;
  double largest = 0;
  for (std::size_t i = 0; i < plan.orders.size(); ++i) {
    const double top_up = plan.orders[i].mean() - plan.commitment;
    if (top_up > tolerances::order_accuracy * problem.signals[i].demand->traits().sd) continue;
    committed.push_back(i);
    largest = std::max(largest, top_up);
  }
  if (largest == 0) return;
  Solution raised = plan;
  const auto excess_deficit = [&](double commitment) {
    raised.commitment = commitment;
    for (const std::size_t i : committed) raised.orders[i] = Order::of(commitment);
    return expected_deficit(problem, raised.orders) - problem.allowed_deficit();
  };
  const double limit = std::min(plan.commitment + sliver_reach * largest, problem.highest_commitment());
  const bool feasible =
      excess_deficit(first_non_positive(excess_deficit, plan.commitment, largest, limit)) <= 0;
  const auto allowed = [&](const Order& order) { return order.low >= raised.commitment; };
  if (!feasible || !std::all_of(raised.orders.begin(), raised.orders.end(), allowed)) return;
  raised.profit = expected_profit(problem, raised.commitment, raised.orders);
  if (raised.profit >= plan.profit - tolerances::same_profit * problem.money_scale())
    plan = std::move(raised);
}

}  // namespace newsvendor
