#include "solvers/lattice/mix.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/roots.hpp"
#include "solvers/tolerances.hpp"

namespace newsvendor {
namespace {

/// In any quantity, being rid of a mix is worth this many times the rounding of profit.
constexpr double unmixing_allowance = 1e3;
/// An order is no larger than another that it exceeds by these shares of σₓ and of itself.
constexpr double same_order_of_spread = 1e-6;
constexpr double same_order_of_size = 1e-12;

/// The order, or the mix of two neighbours on the lattice, that serves as well as `mix`.
Order narrowest_equivalent(const Problem& problem, const SignalState& signal, const Order& mix) {
  const auto deficit = [&](double order) { return problem.deficit(signal, order); };
  const Lattice lattice = problem.lattice();
  Order tight = Order::of(std::min(lattice.up(equal_service_order(problem, signal, mix)), mix.high));
  const double spare = mix.average(deficit) - deficit(tight.high);
  if (!lattice.any_quantity() && tight.high > mix.low &&
      signal.probability * spare > problem.search_tolerance()) {
    tight.low = lattice.before(tight.high);
    tight.high_share = 1 - spare / (deficit(tight.low) - deficit(tight.high));
  }
  return tight;
}

}  // namespace

std::optional<std::size_t> mixing_signal(const Solution& plan) {
  for (std::size_t signal = 0; signal < plan.orders.size(); ++signal) {
    if (plan.orders[signal].mixes()) return signal;
  }
  return {};
}

double equal_service_order(const Problem& problem, const SignalState& signal, const Order& mix) {
  const auto deficit = [&](double order) { return problem.deficit(signal, order); };
  const double wanted = mix.average(deficit);
  return first_non_positive([&](double order) { return deficit(order) - wanted; }, mix.low,
                            mix.high - mix.low, mix.high);
}

void replace_order(const Problem& problem, Solution& plan, std::size_t signal, const Order& order) {
  plan.orders[signal] = order;
  plan.profit = expected_profit(problem, plan.commitment, plan.orders);
}

Solution rounded_up(const Problem& problem, Solution plan) {
  for (std::size_t index = 0; index < plan.orders.size(); ++index) {
    Order& order = plan.orders[index];
    if (!order.mixes()) continue;
    const SignalState& signal = problem.signals[index];
    const double cost = problem.profit(signal, 0, order.low) - problem.profit(signal, 0, order.high);
    plan.profit -= signal.probability * (1 - order.high_share) * cost;
    order = Order::of(order.high);
  }
  return plan;
}

void tighten_mix(const Problem& problem, Solution& plan) {
  const std::optional<std::size_t> index = mixing_signal(plan);
  if (!index) return;
  const SignalState& signal = problem.signals[*index];
  const Order& mix = plan.orders[*index];
  const Order tight = narrowest_equivalent(problem, signal, mix);
  Solution tightened = plan;
  replace_order(problem, tightened, *index, tight);
  const double rounding = tolerances::same_profit * (problem.money_scale() + std::abs(plan.profit));
  const bool as_good =
      tightened.profit >= plan.profit - (problem.step > 0 ? 1 : unmixing_allowance) * rounding;
  const bool no_larger = tight.mean() <= mix.mean() + same_order_of_spread * signal.demand->traits().sd +
                                             same_order_of_size * mix.high;
  if (tightened.profit > plan.profit + rounding || (as_good && no_larger)) plan = std::move(tightened);
}

}  // namespace newsvendor
