#include "history/intervals.hpp"

#include <algorithm>
#include <cmath>

#include "demand/distribution.hpp"
#include "numerics/roots.hpp"
#include "numerics/special.hpp"
#include "numerics/wilson.hpp"

namespace newsvendor {
namespace {

/// Batches are four weeks long, or shorter where that would leave fewer than eight.
constexpr std::size_t longest_batch = 28;
constexpr std::size_t fewest_batches = 8;
/// A share or an error this close to none is none.
constexpr double share_rounding = 1e-12;

struct BatchMeans {
  double mean = 0;
  double standard_error = 0;
  /// Standard errors to each side, for 95%.
  double reach = 0;
};

/// P(|T| > t) = I(ν/(ν + t²); ν/2, 1/2).
double student_reach(double freedom) {
  const auto excess = [&](double t) {
    const double total = freedom + t * t;
    return beta_chance(freedom / 2, 0.5, {freedom / total, t * t / total}, Side::below) - 0.05;
  };
  return first_non_positive(excess, 1.9, 0.5, infinity);
}

BatchMeans batch_means(const std::vector<double>& series) {
  const std::size_t size = series.size();
  const std::size_t batches = std::min(size, std::max(fewest_batches, size / longest_batch));
  double mean = 0;
  for (const double value : series) mean += value;
  mean /= size;
  std::vector<double> deviations(batches);
  for (std::size_t t = 0; t < size; ++t) {
    deviations[static_cast<std::size_t>(static_cast<double>(t) * batches / size)] += series[t] - mean;
  }
  double squares = 0;
  for (const double deviation : deviations) squares += deviation * deviation;
  const auto freedom = static_cast<double>(batches - 1);
  return {mean, std::sqrt(squares * batches / freedom) / size, student_reach(freedom)};
}

}  // namespace

Estimate mean_estimate(const std::vector<double>& series, double least_error) {
  const auto [mean, error, reach] = batch_means(series);
  const double margin = reach * std::max(error, least_error);
  return {mean, mean - margin, mean + margin};
}

Estimate share_estimate(const std::vector<double>& series) {
  const auto [mean, error, reach] = batch_means(series);
  const double share = std::clamp(mean, 0.0, 1.0);
  const double variance = share * (1 - share);
  // Batches that agree by luck must not claim more than independent periods would.
  double squares = 0;
  for (const double value : series) squares += (value - mean) * (value - mean);
  const auto periods = static_cast<double>(series.size());
  const double squared_error = std::max(error * error, squares / (periods * periods));
  const double size = variance > share_rounding && squared_error > share_rounding * share_rounding
                          ? variance / squared_error
                          : periods;
  const auto [low, high] = wilson_interval(share, size, reach);
  return {share, low, high};
}

}  // namespace newsvendor
