#include "solvers/continuous_signal/warm_start.hpp"

#include <algorithm>
#include <cmath>

#include "solvers/optimise.hpp"
#include "solvers/tolerances.hpp"

namespace newsvendor {
namespace {

/// Of μ + q: the least distance from the last commitment that a round searches.
constexpr double least_reach = 1e-4;

}  // namespace

const Solution& WarmStart::solve(Problem problem, const std::vector<double>& x) {
  const bool lattice = plan_.method == Method::lattice && problem.can_top_up() && optimiser_ == optimise;
  if (lattice && problem.step > 0) guess_orders(problem, x);
  if (plan_.method == Method::smooth && plan_.multiplier > 0) problem.multiplier_guess = plan_.multiplier;
  std::optional<Solution> plan = lattice && problem.step == 0 ? solve_nearby(problem) : std::nullopt;
  if (!plan) {
    plan = optimiser_(problem);
    widest_profit_ = plan->profit;
    widest_gap_ = plan->upper_bound - plan->profit;
  }
  if (!x_.empty()) moved_ = std::abs(plan->commitment - plan_.commitment);
  x_ = x;
  return plan_ = std::move(*plan);
}

/// Each node's guess lies on the line through the orders of the last round's two nearest nodes.
void WarmStart::guess_orders(Problem& problem, const std::vector<double>& x) const {
  problem.commitment_guess = plan_.commitment;
  std::size_t next = 1;
  for (std::size_t node = 0; node < x.size(); ++node) {
    while (next + 1 < x_.size() && x_[next] < x[node]) ++next;
    const double width = x_[next] - x_[next - 1];
    const double share = width > 0 ? std::clamp((x[node] - x_[next - 1]) / width, -1.0, 2.0) : 0;
    const double order = std::lerp(plan_.orders[next - 1].mean(), plan_.orders[next].mean(), share);
    problem.signals[node].guess = std::max(order, plan_.commitment);
  }
}

/// Panels are cut to suit the plan, and make the integrals no better for commitments far from it. So while
/// profit stays where the last search of them all left it, to the accuracy of the integrals, that search's
/// bound stands.
std::optional<Solution> WarmStart::solve_nearby(Problem problem) const {
  const double lowest = problem.lowest_commitment();
  const double highest = problem.highest_commitment();
  if (std::isinf(moved_) || lowest >= highest) return {};
  const double accuracy = tolerances::integral * problem.money_scale();
  const double reach = std::max(moved_, least_reach * (problem.mean_demand + plan_.commitment));
  problem.min_commitment = std::max(lowest, plan_.commitment - reach);
  problem.max_commitment = std::min(highest, plan_.commitment + reach);
  Solution plan = optimiser_(problem);
  const auto held_at = [&](double limit, double true_limit) {
    return limit != true_limit && std::abs(plan.commitment - limit) < reach / 8;
  };
  if (held_at(problem.min_commitment, lowest) || held_at(problem.max_commitment, highest) ||
      std::abs(plan.profit - widest_profit_) > accuracy)
    return {};
  plan.upper_bound = std::max(plan.upper_bound, plan.profit + widest_gap_);
  return plan;
}

}  // namespace newsvendor
