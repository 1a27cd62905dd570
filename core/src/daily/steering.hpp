#pragma once

#include <vector>

#include "history/frequency_table.hpp"
#include "model/problem.hpp"

namespace newsvendor {

/// Makes λ follow the service record. The debt is the service promised and not given: while it stays bounded,
/// service over T days is within a constant over T of the target, whatever demand does.
class Steering {
 public:
  /// `terms` has no signals.
  explicit Steering(Problem terms);

  /// Solves the model with these forecasts as equally likely signals, for λ̂ and, in a new month, for the
  /// commitment. `typical` is the forecast for an average day, here and below.
  void review(const std::vector<SampleMoments>& forecasts, SampleMoments typical, bool new_month);
  /// The larger of the commitment and Q̄ at the steered λ, in packs and within the limits.
  [[nodiscard]] double order(const DistributionPtr& forecast, SampleMoments typical) const;
  /// Adds a day to the record.
  void record(double order, double demand, double forecast, SampleMoments typical);

  [[nodiscard]] double commitment() const { return commitment_; }
  /// The best service that the limits allowed at the last review.
  [[nodiscard]] double reachable_service() const { return reachable_service_; }

 private:
  /// Lognormal demand in any quantity, which solves many times faster than counts in packs. The debt mends
  /// the difference.
  [[nodiscard]] Problem problem_of(const std::vector<SampleMoments>& forecasts) const;
  /// About what one day that runs out adds to the debt.
  [[nodiscard]] double debt_unit(SampleMoments typical) const;
  /// λ₀, which moves orders a little. With it added, λ can reach 0 and come back.
  [[nodiscard]] double multiplier_unit(SampleMoments typical) const;
  [[nodiscard]] double pressure(SampleMoments typical) const;
  /// λ = max(0, (λ̂ + λ₀) e^pressure − λ₀).
  [[nodiscard]] double multiplier(SampleMoments typical) const;

  Problem terms_;
  double commitment_ = 0;
  double reachable_service_ = 1;
  /// (λ̂ + λ₀)/λ₀, so that between reviews λ follows the size of demand.
  double unpressed_multiplier_ = 1;
  /// In days that ran out under an in-stock target, and else in what the fill rate counts.
  double debt_ = 0;
  double lasting_pressure_ = 0;
};

}  // namespace newsvendor
