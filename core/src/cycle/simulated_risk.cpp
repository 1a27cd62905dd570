#include <algorithm>
#include <cmath>

#include "cycle/achieved_service.hpp"
#include "cycle/draws.hpp"
#include "cycle/risk.hpp"
#include "numerics/wilson.hpp"

namespace newsvendor {
namespace {

constexpr double max_service_bins = 400;
/// Well above `service_tolerance`, by which the edges are shifted.
constexpr double narrowest_service_bin = 1e-9;

class SimulatedRisk final : public Risk {
 public:
  SimulatedRisk(const Setting& setting, std::uint32_t seed)
      : setting_(&setting),
        seed_(seed),
        cycles_(std::clamp(2'000'000 / setting.horizon.periods, 2000, 20'000)),
        slices_(setting.signal_count() <= 32 ? 4096 : 256),
        demands_(setting.signal_count() * slices_, infinity),
        draws_(setting, seed),
        achieved_(setting) {}

  void begin(const LongRun& plan) override {
    orders_ = plan.orders;
    draws_ = Draws(*setting_, seed_);
    services_.clear();
  }

  bool advance() override {
    quantiles_ = 0;
    for (int period = 0; period < 2000 && quantiles_ < 16; ++period) {
      const Draw draw = draws_.next(achieved_.periods() == 0);
      achieved_.add(draw.signal, draw.pick(orders_[draw.signal]), demand_of(draw));
      if (achieved_.periods() < setting_->horizon.periods) continue;
      services_.push_back(achieved_.service());
      achieved_.clear();
      if (progress() == 1) return false;
    }
    return true;
  }

  double progress() const override { return static_cast<double>(services_.size()) / cycles_; }

  /// The bins have an edge at the target, so that each lies on one side of it. They narrow as service does in
  /// a longer cycle, and are the same for every plan unless the worst cycle would need too many.
  void report(StationaryPlan& plan) const override {
    const double level = setting_->target.level;
    const double worst = std::min(level, *std::min_element(services_.begin(), services_.end()));
    const double least_width = std::max((1 - worst) / max_service_bins, narrowest_service_bin);
    const double wanted = std::ceil(1.5 * std::sqrt(setting_->horizon.periods)) + 2;
    const double above = std::clamp(std::floor((1 - level) / least_width), 1.0, wanted);
    const double width = std::max((1 - level) / above, least_width);
    const auto bin_of = [&](double service) {
      return std::min(std::floor((service - level + service_tolerance) / width), above - 1);
    };
    const double lowest = bin_of(worst);
    for (auto bin = static_cast<int>(lowest); bin < above; ++bin) {
      const double low = level + bin * width;
      plan.distribution.push_back({std::max(0.0, low), std::min(1.0, low + width), 0, bin >= 0});
    }
    double met = 0;
    for (const double service : services_) {
      ServiceChance& bin = plan.distribution[static_cast<std::size_t>(bin_of(service) - lowest)];
      bin.chance += 1.0 / cycles_;
      met += bin.meets;
    }
    plan.chance_of_meeting = met / cycles_;
    const auto [low, high] = wilson_interval(plan.chance_of_meeting, cycles_);
    plan.interval = Interval{low, high};
  }

 private:
  /// A quantile can cost as much as a hundred periods, so demand is that at the middle of one of many equally
  /// likely slices, each worked out once. The top slices, where sales are lost, are drawn exactly.
  double demand_of(const Draw& draw) {
    const auto quantile = [&](double rank) {
      ++quantiles_;
      return setting_->problem.signals[draw.signal].demand->quantile(rank);
    };
    const int slice = static_cast<int>(draw.rank * slices_);
    if (slice >= slices_ - std::max(1, slices_ / 1024)) return quantile(draw.rank);
    double& demand = demands_[draw.signal * slices_ + slice];
    if (demand == infinity) demand = quantile((slice + 0.5) / slices_);
    return demand;
  }

  const Setting* setting_;
  std::uint32_t seed_;
  int cycles_;
  int slices_;
  /// By signal, then by slice; infinite until needed.
  std::vector<double> demands_;
  int quantiles_ = 0;
  Draws draws_;
  AchievedService achieved_;
  std::vector<Order> orders_;
  std::vector<double> services_;
};

}  // namespace

std::unique_ptr<Risk> simulated_risk(const Setting& setting, std::uint32_t seed) {
  return std::make_unique<SimulatedRisk>(setting, seed);
}

}  // namespace newsvendor
