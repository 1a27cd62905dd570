#include <cmath>

#include "demand/distribution.hpp"
#include "newsvendor/backtest.hpp"
#include "support/examples.hpp"
#include "support/random_scenario.hpp"

namespace newsvendor::testing {
namespace {

/// The share of made-up half years in which a plan is said to help. Its two orders are 3% of the mean to
/// either side of the flat one, and demand follows them by `lift`; with none, the signal is noise.
double share_helped(Target target, double mean, double lift) {
  constexpr int files = 200;
  const DistributionPtr noise = make_distribution({Family::normal, 1, 0.25}, "demand");
  int helped = 0;
  for (int seed = 0; seed < files; ++seed) {
    Dice dice(seed);
    const double flat = std::round(mean * (1.41 + 0.8 * lift));
    // A fitted plan errs to one side for weeks on end.
    const double bias = dice.between(-0.05, 0.05);
    std::vector<TestedPeriod> periods;
    for (std::size_t t = 0; t < 182; ++t) {
      const double side = t % 2 == 0 ? -1 : 1;
      const double usual = mean * (1 + side * lift);
      const double sold = std::max(0.0, std::round(usual * noise->quantile(dice.between(0, 1))));
      const double order = std::round(usual * (1.41 + bias + 0.03 * side));
      periods.push_back({{sold}, t % 2, {order, order}, {flat, flat}});
    }
    helped += score_backtest({6, 2, 2, 1}, target, periods).verdict == newsvendor::Verdict::helps;
  }
  return static_cast<double>(helped) / files;
}

}  // namespace

TEST_CASE("noise is said to help in at most one back-test of forty, and a strong signal in most",
          "[repeats]") {
  for (const Target target : {Target{Measure::in_stock, 0.95}, Target{Measure::aggregate_fill, 0.995}}) {
    for (const double mean : {12.0, 100.0}) {
      CAPTURE(target.level, mean);
      CHECK(share_helped(target, mean, 0) <= 0.025);
      CHECK(share_helped(target, mean, 0.5) > 0.8);
    }
  }
}

}  // namespace newsvendor::testing
