/// A continuous signal is solved as a list of quadrature nodes. The plan shows where the integrands have
/// kinks; panels are cut there, which moves the plan a little; and so on until it stays put.

#include "solvers/solve_model.hpp"

#include <algorithm>
#include <cmath>

#include "solvers/continuous_signal/kinks.hpp"
#include "solvers/continuous_signal/panels.hpp"
#include "solvers/optimise.hpp"

namespace newsvendor {
namespace {

constexpr int max_rounds = 40;
constexpr int commitment_rounds = 24;
constexpr std::size_t max_nodes = 6000;

Problem problem_on(const Model& model, const Discretisation& nodes) {
  Problem problem = model.problem;
  problem.set_signals(nodes.states);
  return problem;
}

/// Plans that jump leave many narrow panels, in each of which the integrand is all but a polynomial.
double short_width(const SignalRange& range, const Problem& problem, Method method) {
  if (problem.step > 0 || range.perfect()) return range.width() / 24;
  return method == Method::smooth ? 0 : range.width() / 100;
}

/// How far a plan moved from one round to the next, relative to the size of its figures.
struct Movement {
  double profit = infinity;
  double commitment = infinity;
};

Movement movement(const Problem& problem, const Solution& before, const Solution& after) {
  const double size = problem.mean_demand + after.commitment;
  return {std::abs(after.profit - before.profit) / problem.money_scale(),
          size > 0 ? std::abs(after.commitment - before.commitment) / size : 0};
}

/// Full service must cover the very ends of the range, where no node lies. They get a vanishing probability.
void add_ends(const SignalRange& range, Problem& problem) {
  for (const double end : {range.quantile(0), range.quantile(1)}) {
    problem.signals.push_back({1e-200, range.demand_at(end)});
  }
}

/// With a perfect signal and no top-up, service rises with the signal's density, which nodes do not have.
void price_perfect_signal(const SignalRange& range, Solved& solved) {
  const double first = range.demand_at(range.min())->mean();
  const double last = range.demand_at(range.max())->mean();
  const Problem& problem = solved.problem;
  if (first == last || !problem.in_stock_target() || problem.allowed_deficit() == 0) return;
  const double x = std::lerp(range.min(), range.max(), (solved.plan.commitment - first) / (last - first));
  const double density = range.density(x) * range.width() / std::abs(last - first);
  const double loss = problem.overage() - problem.swing() * problem.allowed_deficit();
  solved.plan.priced = density > 0;
  solved.plan.multiplier = density > 0 ? std::max(0.0, loss / density) : 0;
}

/// Lattice rounds are dear, and each gains over a digit of profit on the one before. Where many commitments
/// are equally good the plan may wander among them, so the commitment is given only so many rounds.
bool settled(const Solved& solved, const Movement& moved, int round) {
  const bool patient = round < commitment_rounds && solved.problem.step == 0;
  if (solved.plan.method == Method::smooth)
    return round > 1 && moved.profit < 1e-8 && (moved.commitment < 1e-8 || !patient);
  return moved.profit < (round > 1 ? 1e-6 : 2e-7) && (moved.commitment < 2e-6 || !patient);
}

Solved solve_range(const Model& model, const SignalRange& range, const std::vector<SignalState>& samples,
                   Optimiser optimiser) {
  std::vector<double> edges = opening_edges(range);
  Solved solved;
  const auto add_samples = [&] {
    solved.problem.signals.insert(solved.problem.signals.end(), samples.begin(), samples.end());
  };
  bool sampled = false;
  for (int round = 0; round < max_rounds; ++round) {
    const Discretisation nodes =
        discretise(range, edges, short_width(range, model.problem, solved.plan.method));
    const Solution previous = std::move(solved.plan);
    solved.problem = problem_on(model, nodes);
    if (model.problem.allowed_deficit() == 0) add_ends(range, solved.problem);
    // Samples add little to a lattice round, and save solving the last one twice.
    sampled = previous.method != Method::smooth;
    if (sampled) add_samples();
    // The first nodes may misjudge a target near the limit of what can be reached; drop it until they
    // improve.
    const bool provisional = round < 2 && !target_reachable(solved.problem);
    if (provisional) solved.problem.target.reset();
    solved.plan = optimiser(solved.problem);

    const NodePlan at{range, nodes, solved.problem, solved.plan};
    const std::vector<double> rough = find_rough_panels(at);
    const Movement moved =
        round == 0 || provisional ? Movement{} : movement(solved.problem, previous, solved.plan);
    solved.converged = moved.profit < 1e-6;
    if (settled(solved, moved, round) && rough.empty()) break;
    const std::vector<double> kinks = find_kinks(at);
    const std::size_t known = edges.size();
    edges.insert(edges.end(), kinks.begin(), kinks.end());
    if (round > 0 || kinks.empty()) edges.insert(edges.end(), rough.begin(), rough.end());
    tidy_edges(range, edges);
    if (provisional) continue;
    solved.converged = solved.converged || edges.size() == known;
    if (edges.size() == known || solved.plan.stopped_early ||
        count_nodes(edges, short_width(range, model.problem, solved.plan.method)) > max_nodes)
      break;
  }
  if (!sampled && !samples.empty()) {
    add_samples();
    solved.plan = optimiser(solved.problem);
  }
  if (range.perfect() && !solved.plan.priced && !solved.problem.can_top_up())
    price_perfect_signal(range, solved);
  return solved;
}

}  // namespace

Problem rough_problem(const Model& model) {
  if (!model.range) return model.problem;
  return problem_on(model, discretise(*model.range, opening_edges(*model.range)));
}

Solved solve_model(const Model& model, const std::vector<SignalState>& samples, Optimiser optimiser) {
  if (optimiser == nullptr) optimiser = optimise;
  if (model.range) return solve_range(model, *model.range, samples, optimiser);
  return {model.problem, optimiser(model.problem)};
}

}  // namespace newsvendor
