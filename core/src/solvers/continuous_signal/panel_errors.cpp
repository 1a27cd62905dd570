#include "solvers/continuous_signal/panel_errors.hpp"

#include <algorithm>
#include <cmath>

#include "solvers/tolerances.hpp"

namespace newsvendor {
namespace {

/// The deficit's error is judged against this multiple of ε, which is small near 100%, plus a floor.
constexpr double deficit_scale_factor = 100;
constexpr double least_deficit_scale = 1e-6;

/// The fine rule's result less the coarse rule's, for each integrand relative to its own scale.
struct PanelErrors {
  double density = 0;
  double lagrangian = 0;
  /// These two jump with a lattice plan's orders, so they are judged under the smooth method alone.
  double deficit = 0;
  double commitment_slope = 0;

  [[nodiscard]] double largest() const {
    return std::max({std::abs(density), std::abs(lagrangian), std::abs(deficit), std::abs(commitment_slope)});
  }
};

PanelErrors errors_of(const NodePlan& at, const Panel& panel, double money) {
  const Problem& problem = at.problem;
  const Solution& plan = at.plan;
  const double deficit_scale =
      std::min(1.0, deficit_scale_factor * problem.allowed_deficit() + least_deficit_scale);
  PanelErrors errors;
  for (std::size_t k = 0; k < panel.rule->size(); ++k) {
    const QuadratureNode& node = (*panel.rule)[k];
    const SignalState& signal = problem.signals[panel.first + k];
    const double order = plan.orders[panel.first + k].low;
    const double weight = signal.probability * (1 - node.coarse_weight / node.weight);
    const double deficit = problem.deficit(signal, order);
    errors.density += weight;
    errors.lagrangian +=
        weight * (problem.profit(signal, plan.commitment, order) - plan.multiplier * deficit) / money;
    if (plan.method != Method::smooth) continue;
    errors.deficit += weight * deficit / deficit_scale;
    if (order > plan.commitment || at.range.perfect()) continue;
    errors.commitment_slope +=
        weight * std::min(0.0, problem.marginal_gain(signal, order, plan.multiplier)) / problem.swing();
  }
  return errors;
}

}  // namespace

std::vector<double> find_rough_panels(const NodePlan& at) {
  const double allowed =
      at.plan.method == Method::smooth ? tolerances::smooth_panel_error : tolerances::lattice_panel_error;
  const double money = at.problem.money_scale();
  std::vector<double> middles;
  for (const Panel& panel : at.nodes.panels) {
    if (errors_of(at, panel, money).largest() > allowed) middles.push_back((panel.from + panel.to) / 2);
  }
  return middles;
}

}  // namespace newsvendor
