#include <algorithm>

#include "cycle/risk.hpp"
#include "newsvendor/jobs.hpp"

namespace newsvendor {
namespace {

/// Levels are tried in whole millionths.
constexpr int level_steps = 1'000'000;

/// Tries the scenario's own level, then bisects between a level that is not safe and one that is safe or out
/// of reach.
class SafeTargetJob final : public Job<std::optional<SafeTarget>> {
 public:
  SafeTargetJob(const Scenario& scenario, const CycleOptions& options, double confidence)
      : setting_(scenario, options.periods, Use::stationary_only),
        risk_(risk_for(setting_, options.seed)),
        confidence_(confidence),
        unsafe_(static_cast<int>(setting_.target.level * level_steps)) {
    check_confidence(confidence);
  }

  bool advance() override {
    if (!judging_) return try_next();
    if (risk_->advance()) return true;
    risk_->report(plan_);
    judging_ = false;
    const bool safe = plan_.chance_of_meeting >= confidence_ - service_tolerance;
    if (safe) result = SafeTarget{plan_, std::max(0.0, own_profit_ - plan_.profit)};
    if (tries_ == 1) return !safe;
    (safe ? high_ : unsafe_) = middle();
    return true;
  }

  double progress() const override { return tries_ / 22.0; }

 private:
  int middle() const { return (unsafe_ + high_) / 2; }

  bool try_next() {
    if (tries_++ == 0) {
      plan_ = begin_judging(*risk_, LongRun(setting_, setting_.target.level), setting_.target.level);
      own_profit_ = plan_.profit;
      return judging_ = true;
    }
    if (middle() == unsafe_) return false;
    const double level = static_cast<double>(middle()) / level_steps;
    const std::optional<LongRun> plan = long_run_if_any(setting_, level);
    judging_ = plan.has_value();
    if (plan) {
      plan_ = begin_judging(*risk_, *plan, level);
    } else {
      high_ = middle();
    }
    return true;
  }

  Setting setting_;
  std::unique_ptr<Risk> risk_;
  double confidence_;
  int unsafe_;
  int high_ = level_steps + 1;
  int tries_ = 0;
  bool judging_ = false;
  double own_profit_ = 0;
  StationaryPlan plan_;
};

}  // namespace

JobPtr<std::optional<SafeTarget>> start_safe_target(const Scenario& scenario, const CycleOptions& options,
                                                    double confidence) {
  return std::make_unique<SafeTargetJob>(scenario, options, confidence);
}

std::optional<SafeTarget> safe_target(const Scenario& scenario, const CycleOptions& options,
                                      std::optional<double> confidence) {
  return finish(start_safe_target(scenario, options, confidence.value_or(options.confidence.value_or(0.95))));
}

}  // namespace newsvendor
