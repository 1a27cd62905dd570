#include "analysis/shortage_cost.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace newsvendor {
namespace {

/// Of σₓ. An order that stops at the largest demand may be found this far short of it, where f/(1 − F) has a
/// pole.
constexpr double at_maximum_demand = 1e-6;
/// A smaller tail is about to underflow, and has too few digits to divide by.
constexpr double least_divisible_tail = 1e-290;
/// Of an order in any quantity: far enough to be past a jump in the cdf.
constexpr double beside_order = 1e-12;
/// Of p̃ + h and the penalty: penalties closer than this are a tie.
constexpr double same_penalty = 1e-6;

/// λ times the service that the next unit buys, per sale that it saves.
std::optional<double> marginal_cost(const Problem& problem, double multiplier, const SignalState& signal,
                                    const Order& order) {
  if (multiplier == 0) return 0;
  double cost = multiplier * problem.fill_weight(signal);
  if (!problem.in_stock_target()) return cost > 0 ? std::optional(cost) : std::nullopt;
  const Distribution& demand = *signal.demand;
  const Shortfall here = demand.shortfall(order.low);
  if (here.tail < least_divisible_tail) return {};
  if (problem.step == 0 && demand.traits().max - order.low <= at_maximum_demand * demand.traits().sd)
    return {};
  if (problem.step > 0 || order.mixes()) {
    const Shortfall next = demand.shortfall(order.mixes() ? order.high : order.low + problem.step);
    cost = multiplier * (here.tail - next.tail) / (here.lost_sales - next.lost_sales);
  } else {
    cost = multiplier * demand.density(order.low) / here.tail;
  }
  return std::isfinite(cost) ? std::optional(std::max(cost, 0.0)) : std::nullopt;
}

/// The penalty at which the pack or unit above an order (`side` 1) or below it (−1) just pays, for signals
/// that share the order.
double break_even(const Problem& problem, std::span<const SignalState> signals, double order, int side) {
  double sold = 0;
  for (const SignalState& signal : signals) {
    const Distribution& demand = *signal.demand;
    const double share =
        problem.step > 0
            ? side * (demand.lost_sales(order) - demand.lost_sales(order + side * problem.step)) /
                  problem.step
            : demand.tail(order * (1 + side * beside_order));
    sold += signals.size() > 1 ? signal.probability * share : share;
  }
  return sold > least_divisible_tail ? problem.overage() / sold - problem.swing() : infinity;
}

/// Profit is concave in the order, so the order is best under the penalties at which its last pack pays and
/// the next does not. Of those, the nearest to `cost`.
std::optional<double> reproducing(const Problem& problem, std::span<const SignalState> signals,
                                  const Order& order, double floor, double cost) {
  const double top = order.mixes() ? order.high : order.low;
  const double least = top > floor ? break_even(problem, signals, top, -1) : -infinity;
  const bool room = order.low < problem.highest_order(signals.front());
  const double most = room ? break_even(problem, signals, order.low, 1) : infinity;
  const double lowest = std::max(least, 0.0);
  const double tie = same_penalty * (problem.swing() + lowest);
  if (least == infinity || lowest > most + tie) return {};
  if (cost == 0 && least <= tie) return 0;
  // At either end two packs are equally good, so stay a little inside.
  const double margin = problem.step > 0 ? std::clamp((most - lowest) / 2, 0.0, tie) : 0;
  return std::max({std::min(cost, most - margin), least + margin, 0.0});
}

}  // namespace

std::vector<std::optional<double>> shortage_costs(const Problem& problem, const Solution& plan,
                                                  std::size_t first) {
  std::vector<std::optional<double>> costs(problem.signals.size() - first);
  if (!plan.priced) return costs;
  // One order in packs has no multiplier to share out among the signals, so they get one penalty.
  if (problem.target && !problem.can_top_up() && problem.step > 0) {
    costs.assign(costs.size(), reproducing(problem, problem.signals, Order::of(plan.commitment),
                                           problem.lowest_commitment(), 0));
    return costs;
  }
  for (std::size_t i = first; i < problem.signals.size(); ++i) {
    std::optional<double> cost = marginal_cost(problem, plan.multiplier, problem.signals[i], plan.orders[i]);
    if (cost && problem.target && problem.can_top_up())
      cost = reproducing(problem, {&problem.signals[i], 1}, plan.orders[i], plan.commitment, *cost);
    costs[i - first] = cost;
  }
  return costs;
}

}  // namespace newsvendor
