#include <algorithm>

#include "cycle/recursion.hpp"
#include "newsvendor/jobs.hpp"
#include "numerics/checks.hpp"

namespace newsvendor {
namespace {

/// Recursions × signals.
constexpr double max_curve_orders = 20'000;
constexpr double max_curve_states = 2e8;

int longest_of(const std::vector<int>& periods) {
  if (periods.empty()) refuse({"periods"}, {"There is no length of cycle. Give at least one."});
  return *std::max_element(periods.begin(), periods.end());
}

class CurveJob final : public Job<CycleCurve> {
 public:
  CurveJob(const Scenario& scenario, const std::vector<int>& periods, std::vector<double> commitments)
      : setting_(scenario, longest_of(periods), Use::adaptive_only), commitments_(std::move(commitments)) {
    const auto each = static_cast<double>(commitments_.size() * setting_.signal_count());
    double states = 0;
    for (const int length : periods) {
      horizons_.push_back(horizon_of(length, setting_.target.level));
      states += each * horizons_.back().states();
    }
    if (states > max_curve_states || each * static_cast<double>(periods.size()) > max_curve_orders) {
      refuse(ErrorCode::too_large, {"commitments"},
             {"This curve is too large. Give fewer commitments or lengths of cycle at a time."});
    }
    for (std::size_t i = 0; i < commitments_.size(); ++i) {
      checked(commitments_[i], Sign::non_negative, {indexed("commitments", i)}, "The commitment");
    }
    result.signals = setting_.labels;
  }

  bool advance() override {
    if (result.points.empty() || result.points.back().adaptive.size() == horizons_.size())
      return begin_point();
    if (precomputed_->advance()) return true;
    CycleCurvePoint& point = result.points.back();
    if (recursion_) {
      if (recursion_->advance()) return true;
      point.adaptive.emplace_back(recursion_->plan());
      recursion_.reset();
      return true;
    }
    const Horizon horizon = horizons_[point.adaptive.size()];
    const Guarantee& guarantee = precomputed_->guarantee;
    if (guarantee.holds(horizon, guarantee.limit_at(point.commitment))) {
      recursion_ = std::make_unique<Recursion>(*precomputed_, horizon, point.commitment, Depth::mean_orders);
    } else {
      point.adaptive.emplace_back();
    }
    return true;
  }

  double progress() const override {
    return static_cast<double>(result.points.size()) / static_cast<double>(commitments_.size() + 1);
  }

 private:
  bool begin_point() {
    if (result.points.size() == commitments_.size()) return false;
    const double commitment = commitments_[result.points.size()];
    CycleCurvePoint& point = result.points.emplace_back();
    point.commitment = commitment;
    Problem& problem = setting_.problem;
    if (commitment < problem.min_commitment || commitment > problem.max_order) {
      point.adaptive.resize(horizons_.size());
      return true;
    }
    // Packs count from the commitment, so the tables serve only while it stays on their lattice.
    const bool same_lattice = precomputed_ && problem.lattice().down(commitment) == commitment;
    problem.fixed_commitment = setting_.model.problem.fixed_commitment = commitment;
    if (!same_lattice) precomputed_ = std::make_unique<Precomputed>(setting_);
    if (const std::optional<LongRun> plan = long_run_if_any(setting_, setting_.target.level)) {
      std::vector<double>& orders = point.long_run.emplace();
      for (const Order& order : plan->orders) orders.push_back(order.mean());
    }
    return true;
  }

  Setting setting_;
  std::vector<double> commitments_;
  std::vector<Horizon> horizons_;
  std::unique_ptr<Precomputed> precomputed_;
  std::unique_ptr<Recursion> recursion_;
};

}  // namespace

JobPtr<CycleCurve> start_cycle_curve(const Scenario& scenario, const std::vector<int>& periods,
                                     const std::vector<double>& commitments) {
  return std::make_unique<CurveJob>(scenario, periods, commitments);
}

CycleCurve cycle_curve(const Scenario& scenario, const std::vector<int>& periods,
                       const std::vector<double>& commitments) {
  return finish(start_cycle_curve(scenario, periods, commitments));
}

}  // namespace newsvendor
