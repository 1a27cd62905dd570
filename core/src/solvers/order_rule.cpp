#include "solvers/order_rule.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/roots.hpp"

namespace newsvendor {
namespace {

/// Of σₓ.
constexpr double bracket_leeway = 1e-6;

/// The classical newsvendor's order with an extra penalty per lost sale.
double critical_quantile(const Problem& problem, const SignalState& signal, double penalty) {
  const double underage = problem.underage() + penalty;
  if (underage <= 0) return 0;
  const double swing = problem.swing() + penalty;
  return std::max(0.0, signal.demand->quantile(underage / swing, problem.overage() / swing));
}

}  // namespace

double order_up_to(const Problem& problem, const SignalState& signal, double multiplier, double at_least,
                   double at_most, double guess) {
  const Traits& traits = signal.demand->traits();
  const auto gain = [&](double order) { return problem.marginal_gain(signal, order, multiplier); };
  if (multiplier == 0 || !problem.in_stock_target()) {
    // A mixture's quantile takes a long search.
    std::optional<double> root;
    if (signal.demand->is_mixture() && at_least > 0) {
      if (at_most - at_least <= full_precision * at_least) return at_least;
      const double leeway = bracket_leeway * traits.sd;
      root = polish_root(gain, {guess, std::min(traits.sd, guess), problem.overage()}, at_least - leeway,
                         at_most + leeway);
      if (root) root = std::clamp(*root, at_least, at_most);
    }
    return root ? *root : critical_quantile(problem, signal, multiplier * problem.fill_weight(signal));
  }
  const double from = at_least > 0 ? at_least : critical_quantile(problem, signal, 0);
  const double limit = std::min(at_most, traits.max);
  if (from >= limit) return limit;
  // The density may drop to 0 at the maximum; staying a hair below lets the order stop exactly there.
  const double inside = limit == traits.max && std::isfinite(limit) ? std::nextafter(limit, 0.0) : limit;
  if (guess <= from) guess = from + std::min(traits.sd, inside - from) / 2;
  // A secant step may overshoot a narrow bracket, but must stay where the gain is smooth.
  const double leeway = bracket_leeway * traits.sd;
  const double low = std::min(from, std::max(from - leeway, traits.min));
  const double high = std::max(inside, std::min(inside + leeway, traits.max - leeway));
  if (const auto root = polish_root(gain, {guess, std::min(traits.sd, guess), problem.swing()}, low, high))
    return std::clamp(*root, from, inside);
  const double order = first_non_positive(gain, from, traits.sd, inside);
  return order == inside ? limit : order;
}

}  // namespace newsvendor
