#include "support/disagreement.hpp"

#include <algorithm>
#include <cmath>

#include "newsvendor/analysis.hpp"
#include "newsvendor/solve.hpp"
#include "solvers/solve_model.hpp"
#include "support/plan_faults.hpp"

namespace newsvendor::testing {
namespace {

/// The profits that another route to the same optimum may find.
struct Band {
  double low;
  double high;

  [[nodiscard]] bool holds(std::optional<double> profit) const { return profit >= low && profit <= high; }
};

Band band_of(const Scenario& scenario, const Plan& plan) {
  // Two routes may cut a continuous signal's panels differently; its promise is six digits.
  const double digits = scenario.continuous_signal ? 1e-6 : 1e-9;
  const double rounding =
      digits * (rough_problem(make_model(scenario)).money_scale() + std::abs(plan.profit));
  return {plan.profit - promised_gap(plan) - rounding, plan.upper_bound + rounding};
}

std::string of_proposal(const Scenario& scenario, const Plan& plan, const Band& band) {
  Proposal proposal{plan.commitment, {}};
  for (const SignalPlan& row : plan.signals) {
    if (row.x || !row.mix.empty()) return "";
    proposal.orders.push_back(row.order);
  }
  const ProposalOutcome outcome = proposal_outcome(scenario, proposal);
  if (!outcome.meets_target) return "outcome says that the plan misses the target";
  return band.holds(outcome.profit) ? "" : "outcome gives the plan another profit";
}

std::string of_curves(const Scenario& scenario, const Plan& plan, const Band& band) {
  if (!band.holds(commitment_curve(scenario, {plan.commitment}).front().profit))
    return "commitmentCurve misses the plan";
  const double best = commitment_range(scenario, 2).best;
  if (!(commitment_curve(scenario, {best}).front().profit >= band.low))
    return "commitmentRange's best commitment earns less";
  if (!scenario.target) return "";
  if (service_range(scenario, 2).max_level < scenario.target->level - 1e-9)
    return "serviceRange ends below the target";
  return band.holds(service_curve(scenario, {scenario.target->level}).front().profit)
             ? ""
             : "serviceCurve misses the plan";
}

std::string of_comparisons(const Scenario& scenario, const Band& band) {
  const SignalValue value = signal_value(scenario);
  if (value.optimal.profit < band.low) return "signalValue's optimum earns less";
  // signalValue frees a fixed commitment, and may then earn more.
  const double most = scenario.commitment ? infinity : band.high;
  if (value.optimal.profit > most) return "signalValue's optimum earns more";
  if (value.flat && value.flat->profit > most) return "one flat order earns more";
  if (value.separate && value.separate->profit > most) return "separate targets earn more";
  const std::optional<SinglePenalty> single = single_penalty(scenario);
  return single && single->outcome.profit > band.high ? "a single penalty earns more" : "";
}

}  // namespace

std::string disagreement_with(const Scenario& scenario, const Plan& plan) {
  try {
    const Band band = band_of(scenario, plan);
    std::string fault = of_proposal(scenario, plan, band);
    if (fault.empty()) fault = of_curves(scenario, plan, band);
    return fault.empty() ? of_comparisons(scenario, band) : fault;
  } catch (const std::exception& error) {
    return std::string("a function around solve threw: ") + error.what();
  }
}

}  // namespace newsvendor::testing
