/// Prints each benchmark problem as a line of JSON, with its native profit.

#include <cstdio>
#include <string>

#include "newsvendor/solve.hpp"
#include "support/scenario_json.hpp"

namespace {

using namespace newsvendor;

/// Equally likely signals whose means run evenly from `low` to `high`, with the worked example's costs.
Scenario spread_of(Family family, int count, double low, double high, double level) {
  Scenario scenario{.economics = {6, 2, 3, 1}, .target = Target{Measure::in_stock, level}};
  for (int i = 0; i < count; ++i) {
    Demand demand{family, low + (high - low) * i / (count - 1)};
    if (family == Family::normal) demand.sd = 0.3 * *demand.mean;
    scenario.signals.push_back({"S" + std::to_string(i + 1), 1.0 / count, demand});
  }
  return scenario;
}

void print_problem(const char* id, const Scenario& scenario) {
  std::printf("{\"id\":\"%s\",\"profit\":%.17g,\"scenario\":%s}\n", id, solve(scenario).profit,
              testing::to_json(scenario).c_str());
}

}  // namespace

int main() {
  print_problem("example", spread_of(Family::normal, 2, 50, 100, 0.8));
  print_problem("normal", spread_of(Family::normal, 100, 50, 150, 0.9));
  print_problem("poisson", spread_of(Family::poisson, 7, 50, 150, 0.95));
  print_problem("normalSignals", spread_of(Family::normal, 1000, 50, 150, 0.9));
  print_problem("poissonSignals", spread_of(Family::poisson, 70, 50, 150, 0.95));
  print_problem("poissonDemand", spread_of(Family::poisson, 7, 500, 1500, 0.95));
}
