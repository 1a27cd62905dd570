#include "solvers/valleys.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/roots.hpp"

namespace newsvendor {
namespace {

/// Of the tolerance on service. The rest is left for rounding.
constexpr double usable_share = 0.9995;
/// Of ε: the most that a plan gives up on purpose, which matters only very near 100%.
constexpr double usable_deficit = 1e-6;
/// Of an order: service that stays within the tolerance over so much of it is in a valley.
constexpr double narrowest_valley = 1e-5;
/// Of money. Elsewhere, λε is no more than a few times that.
constexpr double valley_price = 1e6;
constexpr int kept_digits = 10;

double usable_tolerance(const Problem& problem) {
  return std::min(usable_share * service_tolerance, usable_deficit * problem.allowed_deficit());
}

/// Rounds up.
double to_kept_digits(double quantity) {
  const double scale = std::pow(10.0, kept_digits - 1 - std::floor(std::log10(quantity)));
  if (!std::isfinite(scale)) return quantity;
  const double nearest = std::round(quantity * scale);
  return (nearest / scale >= quantity ? nearest : nearest + 1) / scale;
}

}  // namespace

double least_meeting_target(const Problem& problem, FunctionRef deficit, double from, double stride,
                            double limit) {
  const auto first_within = [&](double tolerance) {
    const double allowed = problem.allowed_deficit() + tolerance;
    return first_non_positive([&](double order) { return deficit(order) - allowed; }, from, stride, limit);
  };
  const double rounding = problem.step > 0 ? problem.search_tolerance() : 0;
  const double tolerance = std::max(rounding, usable_tolerance(problem));
  const double exact = first_within(rounding);
  if (deficit(exact * (1 - narrowest_valley)) > problem.allowed_deficit() + tolerance) return exact;
  const double least = first_within(tolerance);
  return least > from && problem.step == 0 ? std::min(to_kept_digits(least), exact) : least;
}

double slack_for(const Problem& problem) {
  const auto humps = [](const SignalState& signal) { return signal.demand->is_mixture(); };
  const bool valleys =
      problem.in_stock_target() && std::any_of(problem.signals.begin(), problem.signals.end(), humps);
  return valleys && !problem.randomize ? usable_tolerance(problem) : 0;
}

bool in_valley(const Problem& problem, double multiplier) {
  return problem.slack > 0 && multiplier * problem.allowed_deficit() > valley_price * problem.money_scale();
}

void round_off_slack(const Problem& problem, Solution& plan) {
  if (problem.slack == 0 || problem.step > 0) return;
  const double commitment = plan.commitment;
  if (commitment > problem.lowest_commitment())
    plan.commitment = std::min(to_kept_digits(commitment), problem.highest_commitment());
  for (Order& order : plan.orders) {
    const double raised = order.low > commitment ? to_kept_digits(order.low) : order.low;
    order = Order::of(std::clamp(raised, plan.commitment, problem.max_order));
  }
  plan.profit = expected_profit(problem, plan.commitment, plan.orders);
}

}  // namespace newsvendor
