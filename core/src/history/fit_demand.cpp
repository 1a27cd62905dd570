#include <algorithm>
#include <array>
#include <cmath>

#include "demand/distribution.hpp"
#include "history/bins.hpp"
#include "history/coverage.hpp"
#include "history/likelihood.hpp"
#include "history/matching.hpp"
#include "newsvendor/history.hpp"
#include "numerics/checks.hpp"

namespace newsvendor {
namespace {

/// The families that compete, the plainer first, since the first wins a tie.
constexpr std::array competing_families{Family::poisson,           Family::normal,    Family::gamma,
                                        Family::negative_binomial, Family::lognormal, Family::weibull};

/// With more sell-outs than this leaves, the observed table says too little of high demand to judge a fit.
constexpr double least_exact_share = 0.85;
/// Pooled to this many rows, each holds under 1% of the periods, which is well within the gap allowed.
constexpr std::size_t most_compared_rows = 400;
/// A table of this many rows for each of 1,000 signals is about what a scenario may hold.
constexpr std::size_t most_table_rows = 100;

bool is_count_family(Family family) {
  return family == Family::poisson || family == Family::negative_binomial;
}

SampleMoments observed_moments(const std::vector<Observation>& sales) {
  // Sums are taken from the first value, so that equal sales have exactly that mean and no spread.
  const auto periods = static_cast<double>(sales.size());
  double sum = 0;
  for (const Observation& period : sales) sum += period.sold - sales.front().sold;
  const double mean = sales.front().sold + sum / periods;
  double squares = 0;
  for (const Observation& period : sales) squares += (period.sold - mean) * (period.sold - mean);
  return {mean, std::sqrt(squares / std::max(1.0, periods - 1))};
}

/// Fits families to the sales under one signal.
class DemandFitter {
 public:
  DemandFitter(FrequencyTable frequencies, SampleMoments observed, bool censored)
      : frequencies_(std::move(frequencies)),
        censored_(censored && frequencies_.size() > 1),
        moments_(observed) {
    if (!censored_) {
      for (Frequency& row : frequencies_) row = {.value = row.value, .exact = row.exact + row.sold_out};
    }
    completed_ = without_censoring(frequencies_);
    if (censored_) moments_ = {moments_of(completed_).mean, std::max(moments_of(completed_).sd, observed.sd)};
  }

  [[nodiscard]] Demand named(Family family, bool whole) const {
    if (completed_.size() == 1 && family == Family::mixture) family = Family::constant;
    return fitted(family, Likelihood(frequencies_, moments_.sd, whole || is_count_family(family)));
  }

  /// The least of Akaike's 2k − 2 log L among the families that cover the sales as they claim to. If none
  /// does, the observed table.
  [[nodiscard]] Demand best(bool counts) const {
    Demand choice = with_moments(Family::gamma, moments_);
    if (choice.family == Family::constant) return choice;
    const Likelihood likelihood(frequencies_, moments_.sd, counts);
    double least = infinity;
    for (const Family family : competing_families) {
      if (is_count_family(family) && !counts) continue;
      Demand demand = fitted(family, likelihood);
      // A normal with over 1% of its mass below zero would misstate lost sales.
      if (demand.family == Family::normal && *demand.mean < 2.327 * *demand.sd) continue;
      const double criterion = (demand.sd ? 4 : 2) - 2 * likelihood.log_of(demand);
      if (criterion >= least || !serves(demand)) continue;
      least = criterion;
      choice = std::move(demand);
    }
    if (least < infinity) return choice;
    return matching_demand(Family::table, moments_, pooled(completed_, most_table_rows));
  }

 private:
  [[nodiscard]] bool serves(const Demand& demand) const {
    double exact = 0;
    for (const Frequency& row : frequencies_) exact += row.exact;
    if (exact < least_exact_share * periods_in(frequencies_)) return true;
    return covers_as_claimed(demand, pooled(completed_, most_compared_rows), exact);
  }

  [[nodiscard]] Demand fitted(Family family, const Likelihood& likelihood) const {
    Demand matched = matching_demand(family, moments_, completed_);
    // The parameters of a truncated normal are not its moments, so it is always searched for.
    const bool searched =
        matched.mean && family != Family::binomial && (censored_ || family == Family::truncated_normal);
    return searched ? likelihood.maximise(family, moments_) : matched;
  }

  FrequencyTable frequencies_;
  bool censored_;
  SampleMoments moments_;
  FrequencyTable completed_;
};

}  // namespace

DemandFit fit_demand(const std::vector<Observation>& sales, const FitOptions& options) {
  if (sales.empty()) refuse({"sales"}, {"There are no sales to fit. Give at least one period."});
  bool whole = true;
  std::size_t sold_out = 0;
  for (const Observation& period : sales) {
    if (!(period.sold == 0 || (period.sold >= 1e-9 && period.sold <= 1e12))) {
      refuse({"demand"},
             {"Sales of ", period.sold, " cannot be fitted. Give 0, or an amount from 1e-9 to 1e12."});
    }
    whole = whole && period.sold == std::floor(period.sold);
    sold_out += period.sold_out ? 1 : 0;
  }
  const SampleMoments observed = observed_moments(sales);
  const std::size_t most = options.family == Family::table ? sales.size() : most_periods_sorted;
  // If every period sold out the likelihood has no top, and the sales themselves are the only estimate.
  const DemandFitter fitter(frequencies_of(sales, most), observed, sold_out > 0 && sold_out < sales.size());
  return {.demand = options.family ? fitter.named(*options.family, whole)
                                   : fitter.best(whole && options.allow_counts),
          .mean = observed.mean,
          .sd = observed.sd,
          .histogram = histogram_of(sales, whole)};
}

}  // namespace newsvendor
