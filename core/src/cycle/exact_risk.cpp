#include <algorithm>

#include "cycle/risk.hpp"

namespace newsvendor {
namespace {

/// A smaller one would soon be a subnormal number, which is slow and says nothing.
constexpr double negligible_chance = 1e-200;

class ExactRisk final : public Risk {
 public:
  explicit ExactRisk(const Setting& setting) : setting_(&setting), width_(setting.horizon.periods + 1) {}

  void begin(const LongRun& plan) override {
    period_ = 0;
    chances_.assign(setting_->rows.size() * width_, 0);
    // Independent periods are alike, so one signal with the overall deficit stands for all.
    if (independent()) {
      stock_out_chances_.assign(1, plan.deficit);
      chances_[0] = 1;
      return;
    }
    const Problem& problem = setting_->problem;
    stock_out_chances_.assign(problem.signals.size(), 0);
    for (const Link& signal : setting_->first) {
      const auto deficit = [&](double order) { return problem.deficit(problem.signals[signal.to], order); };
      stock_out_chances_[signal.to] = plan.orders[signal.to].average(deficit);
      chances_[signal.to * width_] = signal.chance;
    }
  }

  bool advance() override {
    ++period_;
    for (std::size_t x = 0; x < stock_out_chances_.size(); ++x) {
      double* const chance = &chances_[x * width_];
      for (std::size_t count = period_; count-- > 0;) {
        if (chance[count] < negligible_chance) chance[count] = 0;
        chance[count + 1] += stock_out_chances_[x] * chance[count];
        chance[count] *= 1 - stock_out_chances_[x];
      }
    }
    if (period_ + 1 == width_) return false;
    if (!independent()) move_signals();
    return true;
  }

  double progress() const override { return static_cast<double>(period_) / setting_->horizon.periods; }

  void report(StationaryPlan& plan) const override {
    const auto [periods, allowed] = setting_->horizon;
    double failing = 0;
    double meeting = 0;
    for (int count = periods; count >= 0; --count) {
      double chance = 0;
      for (std::size_t x = 0; x < stock_out_chances_.size(); ++x) chance += chances_[x * width_ + count];
      const double service = static_cast<double>(periods - count) / periods;
      plan.distribution.push_back({service, service, chance, count <= allowed});
      (count <= allowed ? meeting : failing) += chance;
    }
    // Dividing by the total makes a certainty exactly 1.
    plan.chance_of_meeting = meeting / (meeting + failing);
  }

 private:
  bool independent() const { return setting_->rows.size() == 1; }

  void move_signals() {
    moved_.assign(chances_.size(), 0);
    for (std::size_t x = 0; x < stock_out_chances_.size(); ++x) {
      const double* const from = &chances_[x * width_];
      for (const Link& link : setting_->rows[x]) {
        double* const to = &moved_[link.to * width_];
        for (std::size_t count = 0; count <= period_; ++count) to[count] += link.chance * from[count];
      }
    }
    chances_.swap(moved_);
  }

  const Setting* setting_;
  std::size_t width_;
  std::size_t period_ = 0;
  std::vector<double> stock_out_chances_;
  /// By signal, then by stock-outs so far.
  std::vector<double> chances_;
  std::vector<double> moved_;
};

}  // namespace

std::unique_ptr<Risk> exact_risk(const Setting& setting) { return std::make_unique<ExactRisk>(setting); }

}  // namespace newsvendor
