#include "history/likelihood.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "demand/distribution.hpp"
#include "history/matching.hpp"

namespace newsvendor {
namespace {

/// Pooling into this many rows moves an estimate by far less than its standard error, and bounds the work.
constexpr std::size_t likelihood_rows = 120;

struct Vertex {
  double x = 0;
  double y = 0;
  double height = 0;
};

/// Nelder and Mead's simplex search for the top of `height`, from the origin. Boost.Math 1.74 minimises only
/// in one dimension.
template <class Height>
Vertex climb(const Height& height) {
  const auto at = [&](double x, double y) { return Vertex{x, y, height(x, y)}; };
  std::array<Vertex, 3> simplex{at(0, 0), at(0.3, 0), at(0, 0.2)};
  auto& [best, second, worst] = simplex;
  for (int round = 0;; ++round) {
    if (second.height > best.height) std::swap(best, second);
    if (worst.height > second.height) std::swap(second, worst);
    if (second.height > best.height) std::swap(best, second);
    const auto distance = [&](const Vertex& v) {
      return std::abs(v.x - simplex[0].x) + std::abs(v.y - simplex[0].y);
    };
    if (round == 150 || distance(second) + distance(worst) < 1e-3) return best;

    const double x = (best.x + second.x) / 2;
    const double y = (best.y + second.y) / 2;
    const auto away = [&](double t) { return at(x + t * (x - simplex[2].x), y + t * (y - simplex[2].y)); };
    Vertex next = away(1);
    if (next.height > best.height) {
      const Vertex further = away(2);
      if (further.height > next.height) next = further;
    } else if (next.height <= second.height) {
      next = away(next.height > worst.height ? 0.5 : -0.5);
    }
    if (next.height > worst.height) {
      worst = next;
    } else {
      second = at(x, y);
      worst = at((best.x + worst.x) / 2, (best.y + worst.y) / 2);
    }
  }
}

}  // namespace

Likelihood::Likelihood(const FrequencyTable& frequencies, double sd, bool counts)
    : rows_(pooled(frequencies, likelihood_rows)) {
  if (counts) {
    for (Frequency& row : rows_) row.value = std::round(row.value);
    return;
  }
  // A unit far below the spread would only cost digits.
  unit_ = std::max(sd / 1000, recording_unit(frequencies));
}

double Likelihood::log_of(const Demand& demand) const {
  constexpr double least_chance = 1e-300;
  const DistributionPtr distribution = make_distribution(demand, "demand");
  const double mean = distribution->mean();
  double total = 0;
  for (const Frequency& row : rows_) {
    const double low = row.value - unit_ / 2;
    const double high = row.value + unit_ / 2;
    // Differences are taken in the nearer tail, where they do not cancel. Demand below zero shows as none.
    const bool upper = low > mean;
    const double beyond = low < 0 ? 0 : upper ? distribution->tail(low) : distribution->cdf(low);
    if (row.sold_out > 0)
      total += row.sold_out * std::log(std::max(upper ? beyond : 1 - beyond, least_chance));
    if (row.exact == 0) continue;
    const double chance = upper ? beyond - distribution->tail(high) : distribution->cdf(high) - beyond;
    total += row.exact * std::log(std::max(chance, least_chance));
  }
  return total;
}

Demand Likelihood::maximise(Family family, SampleMoments start) const {
  if (family == Family::negative_binomial) start.sd = std::max(start.sd, std::sqrt(1.2 * start.mean));
  // With few exact sales the likelihood may rise without end, so the search stays within sight of the data.
  const double highest = 3 * std::max(start.mean, rows_.back().value);
  const auto member = [&](double x, double y) {
    const double sd = std::min(start.sd * std::exp(std::clamp(y, -3.0, 3.0)), highest);
    const double lowest = family == Family::truncated_normal ? -4 * sd : start.mean / 2;
    return with_moments(family, {std::clamp(start.mean + x * start.sd, lowest, highest), sd});
  };
  const Vertex top = climb([&](double x, double y) { return log_of(member(x, y)); });
  return member(top.x, top.y);
}

}  // namespace newsvendor
