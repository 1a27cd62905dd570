#include "history/coverage.hpp"

#include <algorithm>
#include <cmath>

#include "demand/distribution.hpp"

namespace newsvendor {
namespace {

/// A gap in service below this changes no order by much, however many periods prove it.
constexpr double harmless_gap = 0.05;
/// Far in the tail one or two periods are many standard errors, and yet prove nothing.
constexpr double fewest_periods_off = 2.5;
constexpr double most_standard_errors = 2.5;

bool within_chance(double claimed, double observed, double periods) {
  if (std::max(claimed, observed) < 0.5) return true;
  const double standard_error = std::sqrt(claimed * (1 - claimed) / periods);
  return std::abs(claimed - observed) <=
         std::max({harmless_gap, fewest_periods_off / periods, most_standard_errors * standard_error});
}

}  // namespace

bool covers_as_claimed(const Demand& demand, const FrequencyTable& frequencies, double periods) {
  const DistributionPtr fit = make_distribution(demand, "demand");
  const double total = periods_in(frequencies);
  const double half_unit = fit->traits().discrete ? 0.5 : recording_unit(frequencies) / 2;
  double below = 0;
  // G is flat between two amounts sold, so the gap is widest just below one of them or at it.
  for (const Frequency& row : frequencies) {
    if (!within_chance(fit->cdf(row.value - half_unit), below / total, periods)) return false;
    below += row.exact;
    if (!within_chance(fit->cdf(row.value + half_unit), below / total, periods)) return false;
  }
  return true;
}

}  // namespace newsvendor
