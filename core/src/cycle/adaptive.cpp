#include "cycle/adaptive.hpp"

#include "numerics/checks.hpp"

namespace newsvendor {

AdaptiveSolver::AdaptiveSolver(const Setting& setting, Depth depth) : precomputed_(setting), depth_(depth) {}

bool AdaptiveSolver::guaranteed() const {
  const Setting& setting = *precomputed_.setting;
  const Problem& problem = setting.problem;
  return precomputed_.guarantee.holds(setting.horizon, problem.highest_order(problem.signals.front()));
}

void AdaptiveSolver::require_guarantee() const {
  if (!guaranteed()) refuse(ErrorCode::infeasible, {precomputed_.guarantee.obstacle_path()}, {obstacle()});
}

bool AdaptiveSolver::advance() {
  if (precomputed_.advance()) return true;
  if (!search_) search_ = std::make_unique<CommitmentSearch>(precomputed_);
  if (recursion_) {
    if (recursion_->advance()) return true;
    if (last_) return false;
    search_->record(recursion_->plan().commitment, recursion_->plan().profit);
  }
  const std::optional<double> next = search_->next();
  last_ = !next;
  recursion_ = std::make_unique<Recursion>(precomputed_, precomputed_.setting->horizon,
                                           next.value_or(search_->best().x), last_ ? depth_ : Depth::profit);
  return true;
}

double AdaptiveSolver::progress() const {
  const double searched = search_ ? search_->progress() : 0;
  const double solved = last_ ? searched + (1 - searched) * recursion_->progress() : searched;
  return 0.1 * precomputed_.progress() + 0.9 * solved;
}

}  // namespace newsvendor
