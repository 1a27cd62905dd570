#include "cycle/adaptive.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/checks.hpp"

namespace newsvendor {
namespace {

/// In packs and with fewer states than this, risk moves in steps too wide for a rough search to judge by.
constexpr double few_states = 1000;

/// The size of a period's money: the same at any commitment, and positive even where nothing is ever sold.
double money_of(const Problem& problem) {
  return std::max(problem.swing() * (problem.mean_demand + problem.mean_spread()), problem.overage());
}

}  // namespace

AdaptiveSolver::AdaptiveSolver(const Setting& setting, Depth depth, std::optional<double> confidence)
    : precomputed_(setting), depth_(depth) {
  if (confidence) {
    allowed_risk_ = 1 - *confidence;
  } else if (!guaranteed()) {
    obstacle_ = precomputed_.guarantee.obstacle();
  }
}

bool AdaptiveSolver::guaranteed() const {
  const Setting& setting = *precomputed_.setting;
  const Problem& problem = setting.problem;
  return precomputed_.guarantee.holds(setting.horizon, problem.highest_order(problem.signals.front()));
}

void AdaptiveSolver::require_policy() const {
  if (obstacle_.empty()) return;
  refuse(ErrorCode::infeasible, {guaranteed() ? "confidence" : precomputed_.guarantee.obstacle_path()},
         {obstacle_});
}

const Recursion& AdaptiveSolver::recursion() const {
  require_policy();
  return *recursion_;
}

bool AdaptiveSolver::advance() {
  if (!obstacle_.empty()) return false;
  if (precomputed_.advance()) return true;
  if (!search_) {
    search_ = std::make_unique<CommitmentSearch>(precomputed_, !allowed_risk_);
    next_commitment();
  }
  if (recursion_->advance()) return true;
  if (stage_ == Stage::policy) return false;
  const AdaptivePlan& plan = recursion_->plan();
  if (penalties_) {
    const double profit = plan.profit * precomputed_.setting->horizon.periods;
    penalties_->record({plan.penalty.value_or(0), profit, 1 - plan.chance_of_meeting});
    next_penalty(*penalties_);
  } else {
    search_->record(commitment_, plan.profit);
    next_commitment();
  }
  return true;
}

void AdaptiveSolver::run(double penalty, Depth depth) {
  recursion_ =
      std::make_unique<Recursion>(precomputed_, precomputed_.setting->horizon, commitment_, depth, penalty);
}

void AdaptiveSolver::next_commitment() {
  const Setting& setting = *precomputed_.setting;
  const Problem& problem = setting.problem;
  const std::optional<double> next = search_->next();
  commitment_ = next.value_or(search_->best().x);
  if (!next) stage_ = allowed_risk_ ? Stage::penalty : Stage::policy;
  if (!allowed_risk_) return run(infinity, next ? Depth::profit : depth_);
  const double states = setting.horizon.states() * static_cast<double>(setting.signal_count());
  const bool rough = next && problem.can_top_up() && (problem.step == 0 || states > few_states);
  // The last search starts afresh, so that fixing the best commitment gives the very same policy.
  const double guess = next ? penalty_near(commitment_) : money_of(problem);
  next_penalty(penalties_.emplace(*allowed_risk_, money_of(problem), guess, rough));
}

void AdaptiveSolver::next_penalty(PenaltySearch& penalties) {
  const Setting& setting = *precomputed_.setting;
  // With no top-up, no penalty changes any order.
  const bool adapts = setting.problem.can_top_up();
  if (const std::optional<double> next = penalties.next(); next && (adapts || penalties.tries() == 0))
    return run(adapts ? *next : 0, Depth::profit);
  const PenaltyTrial found = penalties.found();
  if (stage_ == Stage::commitment) {
    known_penalties_.push_back({commitment_, found.penalty});
    const int periods = setting.horizon.periods;
    search_->record(commitment_, penalties.value() / periods, penalties.headroom() / periods);
    return next_commitment();
  }
  stage_ = Stage::policy;
  if (penalties.value() > -infinity) return run(found.penalty, depth_);
  obstacle_ = precomputed_.guarantee.shortfall(1 - found.risk, !guaranteed());
}

double AdaptiveSolver::penalty_near(double commitment) const {
  const auto nearer = [commitment](const Sample& left, const Sample& right) {
    return std::abs(left.x - commitment) < std::abs(right.x - commitment);
  };
  const auto nearest = std::min_element(known_penalties_.begin(), known_penalties_.end(), nearer);
  return nearest == known_penalties_.end() ? money_of(precomputed_.setting->problem) : nearest->value;
}

double AdaptiveSolver::progress() const {
  double solved = search_ ? search_->progress() : 0;
  if (stage_ != Stage::commitment && penalties_) {
    solved += (1 - solved) * penalties_->tries() / (penalties_->tries() + 4.0);
  }
  if (stage_ == Stage::policy) solved += (1 - solved) * recursion_->progress();
  return 0.1 * precomputed_.progress() + 0.9 * solved;
}

}  // namespace newsvendor
