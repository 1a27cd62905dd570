#include <algorithm>
#include <cmath>

#include "demand/families.hpp"
#include "numerics/special.hpp"

namespace newsvendor {
namespace {

/// In checking that f/F falls: a smaller F is about to underflow, and a smaller rise is rounding.
constexpr double least_divisible_cdf = 1e-200;
constexpr double ratio_rounding = 1e-9;
/// Of the smaller tail. Chances this close are equal, so that a quantile at a hump's very weight is where
/// that hump ends.
constexpr double weight_rounding = 1e-14;

class Mixture final : public Distribution {
 public:
  explicit Mixture(std::vector<Weighted<DistributionPtr>> components) : components_(std::move(components)) {
    double total = 0;
    for (const auto& component : components_) total += component.weight;
    Traits all{.min = infinity, .max = -infinity};
    for (auto& [part, weight] : components_) {
      weight /= total;
      all.mean += weight * part->mean();
      all.min = std::min(all.min, part->traits().min);
      all.max = std::max(all.max, part->traits().max);
      all.discrete = all.discrete || part->traits().discrete;
      all.whole = all.whole && part->traits().whole;
    }
    double variance = 0;
    for (const auto& [part, weight] : components_) {
      variance += weight * (std::pow(part->traits().sd, 2) + std::pow(part->mean() - all.mean, 2));
    }
    all.sd = std::sqrt(variance);
    set_traits(all);
  }

  double cdf(double x) const override { return std::min(1.0, blend(&Distribution::cdf, x)); }
  double tail(double x) const override { return std::min(1.0, blend(&Distribution::tail, x)); }
  double density(double x) const override { return blend(&Distribution::density, x); }
  double lost_sales(double x) const override { return blend(&Distribution::lost_sales, x); }
  Shortfall shortfall(double x) const override {
    Shortfall sum;
    for (const auto& [part, weight] : components_) {
      const auto [above, lost] = part->shortfall(x);
      sum = {sum.tail + weight * above, sum.lost_sales + weight * lost};
    }
    return {std::min(1.0, sum.tail), sum.lost_sales};
  }

  std::span<const Weighted<DistributionPtr>> components() const override { return components_; }

  /// The paper's step 0, made at points where any component has something happening.
  bool log_concave_cdf() const override {
    const auto smooth = [](const auto& component) { return component.part->log_concave_cdf(); };
    if (traits().discrete || !std::all_of(components_.begin(), components_.end(), smooth)) return false;
    double previous = infinity;
    for (const double x : landmarks()) {
      const double below = cdf(x);
      if (x < 0 || below < least_divisible_cdf) continue;
      const double ratio = density(x) / below;
      if (ratio > previous * (1 + ratio_rounding)) return false;
      previous = ratio;
    }
    return true;
  }

 private:
  /// Between two humps F is all but flat, and a search on it crawls. So the components are parted into those
  /// behind x and those ahead, whose weight is nearest to `above`. With c their weight less `above`, the
  /// quantile has Σ behind w (1 − F) + c = Σ ahead w F, and the logarithms of these small tails are far from
  /// flat.
  double invert(double below, double above) const override {
    double nearest = std::min(below, above);
    const Distribution* last_behind = nullptr;
    double excess = 0;
    for (const auto& candidate : components_) {
      double behind = 0;
      double ahead = 0;
      for (const auto& [part, weight] : components_)
        (part->mean() > candidate.part->mean() ? ahead : behind) += weight;
      const double difference = below < above ? below - behind : ahead - above;
      if (ahead == 0 || std::abs(difference) >= nearest) continue;
      nearest = std::abs(difference);
      last_behind = candidate.part.get();
      excess = nearest > weight_rounding * std::min(below, above) ? difference : 0;
    }
    if (traits().discrete || last_behind == nullptr) return Distribution::invert(below, above);
    const auto short_of = [&](double x) {
      double behind = std::max(0.0, excess);
      double ahead = std::max(0.0, -excess);
      for (const auto& [part, weight] : components_) {
        const bool is_ahead = part->mean() > last_behind->mean();
        (is_ahead ? ahead : behind) += weight * (is_ahead ? part->cdf(x) : part->tail(x));
      }
      return behind == ahead ? 0 : std::log(behind / ahead);
    };
    return first_reached(short_of, traits().mean, traits().sd / 4);
  }

  double blend(double (Distribution::*function)(double) const, double x) const {
    double sum = 0;
    for (const auto& [part, weight] : components_) sum += weight * ((*part).*function)(x);
    return sum;
  }

  /// Each component's quantiles at normal scores from −7 to 7, an eighth apart, and both sides of its start.
  std::vector<double> landmarks() const {
    std::vector<double> points{0};
    for (const auto& component : components_) {
      const Distribution& part = *component.part;
      points.push_back(part.traits().min);
      points.push_back(std::nextafter(part.traits().min, -infinity));
      for (int eighths = -56; eighths <= 56; ++eighths) {
        points.push_back(part.quantile(normal_tail(-eighths / 8.0), normal_tail(eighths / 8.0)));
      }
    }
    std::sort(points.begin(), points.end());
    return points;
  }

  std::vector<Weighted<DistributionPtr>> components_;
};

}  // namespace

DistributionPtr mixture_distribution(std::vector<Weighted<DistributionPtr>> components) {
  if (components.size() == 1) return components.front().part;
  return std::make_shared<Mixture>(std::move(components));
}

}  // namespace newsvendor
