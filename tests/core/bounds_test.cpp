/// The numbered bounds of docs/solvers.md, each against what it bounds.

#include "solvers/lattice/bounds.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "model/model.hpp"
#include "newsvendor/analysis.hpp"
#include "newsvendor/solve.hpp"
#include "support/examples.hpp"
#include "support/random_scenario.hpp"
#include "support/scenario_json.hpp"

namespace newsvendor::testing {
namespace {

constexpr int largest_tried = 150;

/// Whole units, for demand with a concave log F, without one, and with gaps.
Scenario scenario_to_bound(std::uint64_t seed) {
  Dice dice(seed);
  const auto demand = [&] {
    const Family family = dice.one_of({Family::normal, Family::gamma, Family::poisson, Family::uniform});
    return dice.one_of({random_demand(dice, family, dice.between(40, 90), dice.between(8, 20)), two_humps(),
                        table_of({20, 45, 46, 110}, {3, 1, 2, 1})});
  };
  Scenario scenario =
      scenario_of({demand(), demand()}, Target{random_measure(dice), dice.between(0.8, 0.98)});
  scenario.order_step = 1;
  return scenario;
}

std::vector<double> every(int step, int from, int to) {
  std::vector<double> quantities;
  for (int quantity = from; quantity <= to; quantity += step) quantities.push_back(quantity);
  return quantities;
}

}  // namespace

TEST_CASE("with no top-up, the plan is the best of all orders that meet the target") {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    Scenario scenario = scenario_to_bound(seed);
    scenario.economics.top_up_cost.reset();
    INFO(to_json(scenario));
    double best = -infinity;
    for (const double order : every(1, 0, largest_tried)) {
      const ProposalOutcome outcome = proposal_outcome(scenario, {order, {order, order}});
      if (outcome.meets_target) best = std::max(best, outcome.profit);
    }
    CHECK(solve(scenario).upper_bound == within(best, 1e-9));
  }
}

TEST_CASE("no order in a cell earns or serves more than the cell's lines") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Scenario scenario = scenario_to_bound(seed);
    INFO(to_json(scenario));
    const Problem problem = make_model(scenario).problem;
    OrderGrid grid(problem, problem.signals[0], 0, largest_tried);
    std::vector<double> orders = every(3 + static_cast<int>(seed % 9), 0, largest_tried);
    grid.add(orders);
    double worst = -infinity;
    const std::size_t cells = 1 + seed % 4;
    for (std::size_t cell = 0; cell + cells < grid.points().size(); ++cell) {
      const double low = grid.points()[cell].order;
      const double width = grid.points()[cell + cells].order - low;
      for (int units = 0; units <= width; ++units) {
        // The first multiplier weighs only profit, and the last all but only service.
        for (const double multiplier : {0.0, 500.0, 1e6}) {
          const auto [left, right] = grid.lines(cell, cell + cells).value(multiplier);
          const double value = problem.value(grid.signal(), low + units, multiplier);
          worst = std::max(worst, value - std::lerp(left, right, units / width));
          if (cells == 1) worst = std::max(worst, value - grid.highest_value(cell, multiplier));
        }
      }
    }
    CHECK(worst <= 1e-8);
    CHECK(worst > -1);
  }
}

TEST_CASE("no commitment in a candidate's interval earns more than its bound, whatever the multipliers") {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const Scenario scenario = scenario_to_bound(seed);
    INFO(to_json(scenario));
    const Problem problem = make_model(scenario).problem;
    constexpr int width = 4;
    const std::vector<double> commitments = every(width, 40, 120);
    const std::vector<CurvePoint> truth = commitment_curve(scenario, every(1, 40, 120));
    std::vector<OrderGrid> grids;
    for (const SignalState& signal : problem.signals) {
      std::vector<double> orders = every(seed % 2 == 0 ? width : 2, 0, largest_tried);
      grids.emplace_back(problem, signal, 0, infinity).add(orders);
    }
    std::vector<Candidate> candidates;
    add_candidates(problem, commitments, candidates);
    std::vector<std::size_t> all(candidates.size());
    std::iota(all.begin(), all.end(), 0);
    Budget budget(problem, 0);
    // Each commitment's own multiplier makes the bounds as tight as they can be.
    for (const CurvePoint& point : truth)
      apply_multiplier(problem, grids, point.multiplier.value(), candidates, all, budget);
    if (concave_in_commitment(grids)) {
      const CurvePoint& some = truth[seed * 4];
      bound_by_concavity({.commitment = some.at, .profit = some.profit.value()}, 1e-10, candidates);
    }
    double worst = -infinity;
    for (std::size_t i = 0; i + 1 < truth.size(); ++i) {
      const Candidate& candidate = candidates[i / width];
      const double bound = candidate.open
                               ? candidate.upper_bound
                               : std::max(candidate.upper_bound, candidates[i / width + 1].upper_bound);
      worst = std::max(worst, truth[i].profit.value() - bound);
    }
    CHECK(worst <= 1e-9);
    CHECK(worst > -5);
  }
}

}  // namespace newsvendor::testing
