#include "cycle/commitment_search.hpp"

#include <algorithm>

#include "solvers/no_top_up.hpp"
#include "solvers/tolerances.hpp"

namespace newsvendor {
namespace {

/// Away from a peak, intervals are halved down to one of this many parts of the range.
constexpr double scan_steps = 64;
constexpr double scan_steps_in_packs = 512;
/// In any quantity a peak is located to this share of σ, or with no spread at all, of the range.
constexpr double finest_peak_of_sd = 2e-4;
constexpr double finest_peak_of_range = 1e-9;

}  // namespace

CommitmentSearch::CommitmentSearch(const Precomputed& precomputed)
    : problem_(&precomputed.setting->problem),
      lowest_(problem_->lowest_commitment()),
      highest_(lowest_),
      tie_(tolerances::same_profit * problem_->money_scale()) {
  const Problem& problem = *problem_;
  if (problem.fixed_commitment || (problem.can_top_up() && problem.commitment_saving() <= 0)) return;
  // Once every order is the commitment, profit is that of one flat order, which is concave.
  Problem flat = problem;
  flat.target.reset();
  flat.economics.top_up_cost.reset();
  highest_ = solve_no_top_up(flat).commitment;
  if (!problem.can_top_up()) {
    lowest_ = highest_ = std::max(highest_, precomputed.guarantee.least_limit(precomputed.setting->horizon));
    return;
  }
  // A commitment below every order only saves money as it grows.
  double smallest_order = infinity;
  double sd = 0;
  for (const Link& signal : precomputed.setting->first) {
    const std::vector<TableEntry>& entries = precomputed.tables[signal.to].entries();
    smallest_order = std::min(smallest_order, entries.front().order);
    highest_ = std::max(highest_, entries.back().order);
    sd += signal.chance * problem.signals[signal.to].demand->traits().sd;
  }
  lowest_ = std::max(lowest_, smallest_order);
  const double spread = std::min(highest_ - lowest_, problem.mean_demand + 8 * sd);
  narrow_ = spread / (problem.step > 0 ? scan_steps_in_packs : scan_steps);
  precision_ = problem.step > 0
                   ? 0
                   : std::max(finest_peak_of_range * spread, finest_peak_of_sd * std::min(sd, spread));
}

bool CommitmentSearch::is_peak(std::size_t index) const {
  const double profit = tried_[index].value;
  return (index == 0 || profit > tried_[index - 1].value + tie_) &&
         (index + 1 == tried_.size() || profit >= tried_[index + 1].value - tie_);
}

std::optional<double> CommitmentSearch::next() const {
  if (lowest_ >= highest_) return {};
  if (tried_.size() < 2) return tried_.empty() ? lowest_ : highest_;
  const Lattice lattice = problem_->lattice();
  const Sample top = best();
  std::optional<double> middle;
  double highest_bound = top.value - tie_;
  for (std::size_t i = 0; i + 1 < tried_.size(); ++i) {
    const double width = tried_[i + 1].x - tried_[i].x;
    // Bound 14: J(q) ≤ J(a) + (c₂ − c₁) (q − a) for q ≥ a. A larger commitment saves that, and only takes
    // choices away.
    const double bound = tried_[i].value + problem_->commitment_saving() * width;
    const double finest = is_peak(i) || is_peak(i + 1) ? precision_ : narrow_;
    if (bound <= highest_bound || width <= finest || lattice.adjacent(tried_[i].x, tried_[i + 1].x)) continue;
    highest_bound = bound;
    middle = lattice.down(tried_[i].x + width / 2);
  }
  return middle;
}

void CommitmentSearch::record(double commitment, double profit) {
  const auto above = [commitment](const Sample& sample) { return sample.x > commitment; };
  tried_.insert(std::find_if(tried_.begin(), tried_.end(), above), {commitment, profit});
}

Sample CommitmentSearch::best() const {
  Sample top{lowest_, -infinity};
  for (const Sample& sample : tried_) {
    if (sample.value > top.value + tie_) top = sample;
  }
  return top;
}

double CommitmentSearch::progress() const {
  // A search usually takes about 40 tries, but nothing says so beforehand.
  const auto tries = static_cast<double>(tried_.size());
  return std::min(tries / 48, tries / (tries + 8));
}

}  // namespace newsvendor
