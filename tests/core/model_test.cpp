#include "model/markov.hpp"
#include "newsvendor/solve.hpp"
#include "support/examples.hpp"

namespace newsvendor::testing {

TEST_CASE("a chain's long-run shares hold when it is periodic, and when it leaves a signal for good") {
  CHECK(stationary_distribution({{0, 1}, {1, 0}}) == std::vector{0.5, 0.5});
  const std::vector<double> shares =
      stationary_distribution({{0.5, 0.25, 0.25}, {0, 0.95, 0.05}, {0, 0.15, 0.85}});
  CHECK(shares[0] == 0);
  CHECK(shares[1] == within(0.75, 1e-15));
  CHECK(error_of([] {
          stationary_distribution({{1, 0, 0}, {0.5, 0, 0.5}, {0, 0, 1}});
        }).path() == "transitions");
}

TEST_CASE("each invalid field is named by its path") {
  const std::vector<std::pair<std::string, void (*)(Scenario&)>> faults{
      {"economics.price", [](Scenario& s) { s.economics.price = -1; }},
      {"economics.leftoverCost", [](Scenario& s) { s.economics.leftover_cost = -2; }},
      {"economics.topUpCost", [](Scenario& s) { s.economics.top_up_cost = 1e9; }},
      {"target.level", [](Scenario& s) { s.target->level = 80; }},
      {"signals", [](Scenario& s) { s.signals[0].probability = 0.3; }},
      {"signals[1].demand.sd", [](Scenario& s) { s.signals[1].demand.sd = -3; }},
      {"signals[1].demand.mean", [](Scenario& s) { s.signals[1].demand.mean.reset(); }},
      {"signals[1].demand.max", [](Scenario& s) { s.signals[1].demand.max = 200; }},
      {"signals[0].demand.values[1]",
       [](Scenario& s) {
         s.signals[0].demand = table_of({1, -1});
       }},
      {"signals[0].probability",
       [](Scenario& s) {
         s.transitions = {{0.5, 0.5}, {0.5, 0.5}};
       }},
      {"orderStep", [](Scenario& s) { s.order_step = 0; }},
      {"commitment", [](Scenario& s) { s.min_commitment = 1 + *(s.commitment = 50); }},
  };
  for (const auto& [path, spoil] : faults) {
    Scenario scenario = paper_example();
    spoil(scenario);
    const InputError error = error_of([&] { solve(scenario); });
    CHECK(error.code() == ErrorCode::invalid);
    CHECK(error.path() == path);
  }
}

TEST_CASE("an unreachable target names a level that can be reached") {
  Scenario scenario = paper_example(Target{Measure::in_stock, 0.95});
  scenario.max_order = 90;
  const InputError error = error_of([&] { solve(scenario); });
  CHECK(error.code() == ErrorCode::infeasible);
  CHECK_THAT(error.what(), ContainsSubstring("68.28%"));
  scenario.target->level = 0.6828;
  CHECK(solve(scenario).service.in_stock == within(0.6828, 1e-12));
}

TEST_CASE("demand often below zero, and fractions planned in whole units, get a warning") {
  CHECK(solve(scenario_of({{Family::normal, 2, 1}}, {})).warnings.at(0).code == "negative-demand");
  CHECK(solve(scenario_of({table_of({0.5, 1.25})}, {})).warnings.at(0).code == "whole-units");
  CHECK(solve(paper_example()).warnings.empty());
}

}  // namespace newsvendor::testing
