#include "history/bins.hpp"

#include <algorithm>
#include <cmath>

#include "history/frequency_table.hpp"
#include "numerics/checks.hpp"

namespace newsvendor {
namespace {

/// The number with the fewest digits in (below, above].
double roundest_between(double below, double above) {
  for (int digits = -15; digits <= 15; ++digits) {
    const double power = std::pow(10.0, std::abs(digits));
    const double round = digits < 0 ? std::floor(above / power) * power : std::floor(above * power) / power;
    if (round > below && round <= above) return round;
  }
  return above;
}

}  // namespace

std::vector<HistogramBin> histogram_of(const std::vector<Observation>& sales, bool whole) {
  double lowest = sales.front().sold;
  double highest = lowest;
  for (const Observation& period : sales) {
    lowest = std::min(lowest, period.sold);
    highest = std::max(highest, period.sold);
  }
  const auto periods = static_cast<double>(sales.size());
  const double wanted = std::min(std::ceil(1.5 * std::sqrt(periods)), 24.0);
  const bool centred = whole || highest == lowest;
  const double start = centred ? lowest - 0.5 : lowest;
  const double width = centred ? std::ceil((highest - lowest + 1) / wanted) : (highest - lowest) / wanted;

  std::vector<HistogramBin> bins(
      static_cast<std::size_t>(centred ? std::ceil((highest - start) / width) : wanted));
  for (std::size_t i = 0; i < bins.size(); ++i)
    bins[i] = {.from = start + i * width, .to = start + (i + 1) * width};
  for (const Observation& period : sales) {
    HistogramBin& bin =
        bins[std::min(bins.size() - 1, static_cast<std::size_t>((period.sold - start) / width))];
    bin.share += 1 / periods;
    if (period.sold_out) bin.sold_out_share += 1 / periods;
  }
  return bins;
}

std::vector<double> equal_count_edges(const std::vector<double>& values, std::size_t bins) {
  std::vector<double> sample(std::min(values.size(), most_periods_sorted));
  for (std::size_t i = 0; i < sample.size(); ++i) {
    sample[i] = values[spread_index(i, sample.size(), values.size())];
    if (!std::isfinite(sample[i])) refuse({"values"}, {"Only finite numbers can be put in bins."});
  }
  std::sort(sample.begin(), sample.end());
  std::vector<double> edges;
  // Ties can overfill a bin, so each cut shares out afresh what is left above the last.
  auto first = sample.begin();
  for (std::size_t left = std::min(bins, sample.size()); left > 1; --left) {
    const auto ideal = first + (sample.end() - first) / static_cast<std::ptrdiff_t>(left);
    const auto [tie_start, tie_end] = std::equal_range(first, sample.end(), *ideal);
    const bool earlier =
        tie_start != first && (tie_end == sample.end() || ideal - tie_start <= tie_end - ideal);
    first = earlier ? tie_start : tie_end;
    if (first == sample.end()) break;
    edges.push_back(roundest_between(*(first - 1), *first));
  }
  return edges;
}

}  // namespace newsvendor
