/// Continuous families with no upper end: normal, lognormal, gamma and Weibull.

#include <algorithm>
#include <cmath>

#include "demand/families.hpp"
#include "numerics/roots.hpp"
#include "numerics/special.hpp"

namespace newsvendor {
namespace {

class Normal final : public Distribution {
 public:
  Normal(double mean, double sd) { set_traits({.mean = mean, .sd = sd, .min = -infinity}); }

  double cdf(double x) const override { return normal_tail(-score(x)); }
  double tail(double x) const override { return normal_tail(score(x)); }
  double density(double x) const override { return normal_density(score(x)) / traits().sd; }
  double lost_sales(double x) const override { return shortfall(x).lost_sales; }
  Shortfall shortfall(double x) const override {
    const double z = score(x);
    if (z < certain_normal_score) return {1, -traits().sd * z};
    const double above = normal_tail(z);
    return {above, traits().sd * std::max(0.0, normal_density(z) - z * above)};
  }
  bool log_concave_cdf() const override { return true; }

 private:
  double invert(double below, double above) const override {
    return mean() + traits().sd * normal_quantile(below, above);
  }
  double score(double x) const { return (x - mean()) / traits().sd; }
};

class Lognormal final : public Distribution {
 public:
  Lognormal(double mean, double sd) : sigma_(std::sqrt(std::log1p((sd / mean) * (sd / mean)))) {
    set_traits({.mean = mean, .sd = sd});
  }

  double cdf(double x) const override { return normal_tail(-score(x)); }
  double tail(double x) const override { return normal_tail(score(x)); }
  double density(double x) const override { return x > 0 ? normal_density(score(x)) / (sigma_ * x) : 0; }
  double lost_sales(double x) const override { return shortfall(x).lost_sales; }
  Shortfall shortfall(double x) const override {
    const double z = score(x);
    const double above = normal_tail(z);
    return {above, std::max(0.0, mean() * normal_tail(z - sigma_) - x * above)};
  }
  bool log_concave_cdf() const override { return true; }

 private:
  double invert(double below, double above) const override {
    return mean() * std::exp(sigma_ * (normal_quantile(below, above) - sigma_ / 2));
  }
  double score(double x) const { return x > 0 ? std::log(x / mean()) / sigma_ + sigma_ / 2 : -infinity; }

  double sigma_;
};

class Gamma final : public Distribution {
 public:
  Gamma(double mean, double sd)
      : shape_((mean / sd) * (mean / sd)),
        scale_(mean / shape_),
        peak_(shape_ * gamma_density(shape_, shape_)) {
    set_traits({.mean = mean, .sd = sd});
  }

  double cdf(double x) const override { return gamma_chance(shape_, x / scale_, Side::below); }
  double tail(double x) const override { return gamma_chance(shape_, x / scale_, Side::above); }
  double density(double x) const override {
    if (x > 0) return x_times_density(x) / x;
    return x == 0 ? gamma_density(shape_, 0) / scale_ : 0;
  }
  double lost_sales(double x) const override { return shortfall(x).lost_sales; }
  Shortfall shortfall(double x) const override {
    const double above = tail(x);
    return {above, x > 0 ? std::max(0.0, (mean() - x) * above + scale_ * x_times_density(x)) : mean() - x};
  }
  bool log_concave_cdf() const override { return true; }

 private:
  /// x f(x), which peaks at the mean and is finite even where f has a pole.
  double x_times_density(double x) const { return peak_ * std::exp(-shape_ * log_shortfall(x / mean())); }

  double shape_;
  double scale_;
  double peak_;
};

/// log(1 + cv²) for a Weibull distribution of shape 1/u.
double weibull_spread(double u) {
  if (u > 1e-3) return log_gamma(1 + 2 * u) - 2 * log_gamma(1 + u);
  // The difference above cancels; this is its series, with coefficients ζ(k)(2^k − 2)/k.
  return u * u *
         (1.6449340668482264 - u * (2.4041138063191885 - u * (3.788131317988984 - u * 6.22156653086022)));
}

class Weibull final : public Distribution {
 public:
  Weibull(double mean, double sd) {
    const double cv = sd / mean;
    const double spread = std::log1p(cv * cv);
    inverse_shape_ = first_non_positive([&](double u) { return spread - weibull_spread(u); }, 0,
                                        std::min(cv, 1.0), infinity);
    scale_ = mean * std::exp(-log_gamma(1 + inverse_shape_));
    set_traits({.mean = mean, .sd = sd});
  }

  double cdf(double x) const override { return -std::expm1(-hazard_sum(x)); }
  double tail(double x) const override { return std::exp(-hazard_sum(x)); }
  double density(double x) const override {
    if (x <= 0) return x == 0 ? std::pow(0.0, 1 / inverse_shape_ - 1) / scale_ : 0;
    const double y = hazard_sum(x);
    return std::isinf(y) ? 0 : y * std::exp(-y) / (inverse_shape_ * x);
  }
  double lost_sales(double x) const override {
    const double y = hazard_sum(x);
    return y < 1e-17 ? mean() - x : mean() * gamma_chance(inverse_shape_, y, Side::above);
  }
  bool log_concave_cdf() const override { return true; }

 private:
  double invert(double below, double above) const override {
    return scale_ * std::pow(below < above ? -std::log1p(-below) : -std::log(above), inverse_shape_);
  }
  double hazard_sum(double x) const { return x > 0 ? std::pow(x / scale_, 1 / inverse_shape_) : 0; }

  double inverse_shape_;
  double scale_;
};

}  // namespace

DistributionPtr normal_distribution(double mean, double sd) { return std::make_shared<Normal>(mean, sd); }
DistributionPtr lognormal_distribution(double mean, double sd) {
  return std::make_shared<Lognormal>(mean, sd);
}
DistributionPtr gamma_distribution(double mean, double sd) { return std::make_shared<Gamma>(mean, sd); }
DistributionPtr weibull_distribution(double mean, double sd) { return std::make_shared<Weibull>(mean, sd); }

}  // namespace newsvendor
