#include "cycle/penalty_search.hpp"

#include <algorithm>
#include <cmath>

#include "model/problem.hpp"
#include "solvers/tolerances.hpp"

namespace newsvendor {
namespace {

/// Of the allowed risk: how much of it may go unused, and how far off a rough search may stop.
constexpr double unused_risk = 1e-5;
constexpr double rough_risk = 5e-3;
/// Of the penalty, where the risk jumps past what is allowed.
constexpr double jump_precision = 1e-6;
/// Until there is a bracket, a step changes the penalty by at most this factor.
constexpr double longest_stride = 30;
/// Of a period's money. Beyond it, profit would be lost in the rounding of the penalty.
constexpr double largest_miss_penalty = 1e10;
constexpr int most_tries = 60;

}  // namespace

PenaltySearch::PenaltySearch(double allowed_risk, double scale, double first_guess, bool rough)
    : allowed_risk_(allowed_risk), scale_(scale), first_guess_(first_guess), rough_(rough) {}

void PenaltySearch::record(const PenaltyTrial& trial) {
  ++tries_;
  before_last_ = last_;
  last_ = trial;
  (trial.risk <= allowed_risk_ + service_tolerance ? safe_ : unsafe_) = trial;
}

bool PenaltySearch::close_enough() const {
  const double unused = 1 - last_.risk / allowed_risk_;
  return rough_ ? std::abs(unused) <= rough_risk : unused >= 0 && unused <= unused_risk;
}

double PenaltySearch::value() const {
  // The penalty is the slope of profit in the risk, so this errs only by the square of the distance.
  if (rough_ && close_enough()) return last_.profit + last_.penalty * (allowed_risk_ - last_.risk);
  return safe_ ? safe_->profit : -infinity;
}

double PenaltySearch::headroom() const {
  return safe_ && !close_enough() ? safe_->penalty * (allowed_risk_ - safe_->risk) : 0;
}

/// Risk is close to a power of the penalty, at first taken as −1. NaN where two trials give no such power.
double PenaltySearch::secant() const {
  const double power =
      tries_ == 1 ? -1
                  : std::log(last_.risk / before_last_.risk) / std::log(last_.penalty / before_last_.penalty);
  if (!(power < 0 && power > -infinity)) return std::nan("");
  return last_.penalty * std::pow(allowed_risk_ * (1 - unused_risk / 2) / last_.risk, 1 / power);
}

std::optional<double> PenaltySearch::between(const PenaltyTrial& unsafe, const PenaltyTrial& safe) const {
  if (safe.profit >= unsafe.profit - tolerances::same_profit * scale_) return {};
  // At this penalty the two policies are equally good. If the safe one is best there, none lies between them.
  const double tie = std::max(unsafe.penalty, (unsafe.profit - safe.profit) / (unsafe.risk - safe.risk));
  if (safe.penalty <= tie * (1 + 2 * jump_precision)) return {};
  // Secant steps crawl towards a jump, so every third step is to the tie.
  const double guess = secant();
  const bool inside = guess > unsafe.penalty && guess < safe.penalty;
  return inside && (tries_ < 5 || tries_ % 3 != 0) ? guess : tie * (1 + jump_precision);
}

std::optional<double> PenaltySearch::next() const {
  if (tries_ == 0) return first_guess_;
  if (close_enough() || tries_ == most_tries) return {};
  if (unsafe_ && safe_) return between(*unsafe_, *safe_);
  const double penalty = last_.penalty;
  const double guess = secant();
  if (safe_) {
    if (penalty == 0) return {};
    return guess > penalty / longest_stride && tries_ < 5 ? guess : 0;
  }
  if (penalty >= largest_miss_penalty * scale_) return {};
  if (penalty == 0) return scale_;
  return guess < penalty * longest_stride && tries_ < 8 ? guess : penalty * longest_stride;
}

}  // namespace newsvendor
