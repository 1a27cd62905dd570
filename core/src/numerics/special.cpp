#include "numerics/special.hpp"

#include <algorithm>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <boost/math/special_functions/log1p.hpp>
#include <cmath>
#include <numbers>

#include "numerics/policy.hpp"

namespace newsvendor {
namespace {

/// Boost's series take about √shape terms, and give up near a million. From this shape on the saddlepoint
/// formula takes over; its error, of order shape^−1.5, is then below 1e-9.
constexpr double large_shape = 1e5;

Side opposite(Side side) { return side == Side::below ? Side::above : Side::below; }

/// d − log(1 + d).
double log1p_shortfall(double d) {
  return std::abs(d) < 0.05 ? -boost::math::log1pmx(d, MathPolicy()) : d - std::log1p(d);
}

/// The Lugannani–Rice formula, from the deviance, the standard score u, and the skewness.
double saddlepoint_chance(double deviance, double u, double skewness, Side side) {
  const double w = std::copysign(std::sqrt(2 * deviance), u);
  const double correction = normal_density(w) * (std::abs(u) < 1e-4 ? skewness / 6 : 1 / w - 1 / u);
  return std::clamp(side == Side::above ? normal_tail(w) - correction : normal_tail(-w) + correction, 0.0,
                    1.0);
}

}  // namespace

double normal_density(double z) {
  return std::exp(-0.5 * z * z) * (std::numbers::inv_sqrtpi / std::numbers::sqrt2);
}

double normal_tail(double z) {
  return z < certain_normal_score ? 1 : 0.5 * std::erfc(z * (1 / std::numbers::sqrt2));
}

double normal_quantile(double below, double above) {
  const double z = std::numbers::sqrt2 * boost::math::erfc_inv(2 * std::min(below, above), MathPolicy());
  return below < above ? -z : z;
}

double log_gamma(double x) { return boost::math::lgamma(x, MathPolicy()); }

double log_shortfall(double t) { return t < 0.5 ? t - 1 - std::log(t) : log1p_shortfall(t - 1); }

double gamma_chance(double shape, double x, Side side) {
  if (x <= 0) return side == Side::above ? 1 : 0;
  if (x > 4 * shape + 2000) return side == Side::above ? 0 : 1;
  if (shape < large_shape) {
    return side == Side::above ? boost::math::gamma_q(shape, x, MathPolicy())
                               : boost::math::gamma_p(shape, x, MathPolicy());
  }
  const double sd = std::sqrt(shape);
  return saddlepoint_chance(shape * log1p_shortfall((x - shape) / shape), (x - shape) / sd, 2 / sd, side);
}

double gamma_density(double shape, double x) {
  if (shape < large_shape) return boost::math::gamma_p_derivative(shape, x, MathPolicy());
  if (x <= 0) return 0;
  // Stirling's series; its next term is below 1e-17 here.
  const double exponent = shape * log1p_shortfall((x - shape) / shape) + 1 / (12 * shape);
  return std::exp(-exponent) * std::sqrt(shape / (2 * std::numbers::pi)) / x;
}

double beta_chance(double alpha, double beta, UnitPoint x, Side side) {
  if (x.from_zero > x.from_one) return beta_chance(beta, alpha, {x.from_one, x.from_zero}, opposite(side));
  if (x.from_zero <= 0) return side == Side::above ? 1 : 0;
  if (std::min(alpha, beta) < large_shape) {
    return side == Side::above ? boost::math::ibetac(alpha, beta, x.from_zero, MathPolicy())
                               : boost::math::ibeta(alpha, beta, x.from_zero, MathPolicy());
  }
  const double total = alpha + beta;
  const double excess = x.from_zero * total - alpha;
  const double sd = std::sqrt(alpha * beta / total);
  const double deviance = alpha * log1p_shortfall(excess / alpha) + beta * log1p_shortfall(-excess / beta);
  return saddlepoint_chance(deviance, excess / sd, 2 * (beta - alpha) / (total * sd), side);
}

double beta_density(double alpha, double beta, UnitPoint x) {
  if (x.from_zero > x.from_one) return beta_density(beta, alpha, {x.from_one, x.from_zero});
  return boost::math::ibeta_derivative(alpha, beta, x.from_zero, MathPolicy());
}

}  // namespace newsvendor
