#pragma once

/// The special functions behind the families of demand. Boost.Math's heavy headers stay in special.cpp.
namespace newsvendor {

enum class Side { below, above };

/// Below this z, P(Z > z) rounds to 1, and the density is lost beside z. Much of a mixture's valley lies
/// there.
constexpr double certain_normal_score = -8.5;

double normal_density(double z);
/// P(Z > z).
double normal_tail(double z);
/// The z with `below` of the standard normal under it and `above` over it; the smaller one decides.
double normal_quantile(double below, double above);

double log_gamma(double x);
/// t − 1 − log t, accurately near t = 1.
double log_shortfall(double t);

/// The chance on one side of x under a gamma distribution of scale 1.
double gamma_chance(double shape, double x, Side side);
double gamma_density(double shape, double x);

/// A point of [0, 1] given from both ends, so that neither loses digits.
struct UnitPoint {
  double from_zero = 0;
  double from_one = 1;
};

double beta_chance(double alpha, double beta, UnitPoint x, Side side);
double beta_density(double alpha, double beta, UnitPoint x);

}  // namespace newsvendor
