#pragma once

#include <optional>
#include <vector>

#include "cycle/recursion.hpp"
#include "numerics/roots.hpp"

namespace newsvendor {

/// Chooses the commitments at which to run the recursion. Its profit J(q) can have several peaks, but
/// J(q) − (c₂ − c₁) q never rises, which bounds J between any two commitments that have been tried. Stretches
/// that this cannot rule out are halved until they are narrow, and those beside a peak until it is found.
class CommitmentSearch {
 public:
  /// Unless the target is to be `guaranteed`, a commitment that falls short is recorded with a profit of −∞.
  CommitmentSearch(const Precomputed& precomputed, bool guaranteed);

  /// Absent when the search is over.
  [[nodiscard]] std::optional<double> next() const;
  /// `headroom` is how much more a policy could earn there by drawing lots, to which the bound then applies.
  void record(double commitment, double profit, double headroom = 0);
  /// The smallest of the best; if all fall short, the largest.
  [[nodiscard]] Sample best() const;
  [[nodiscard]] double progress() const;

 private:
  /// A commitment and its profit.
  struct Tried : Sample {
    double headroom = 0;
  };

  [[nodiscard]] bool is_peak(std::size_t index) const;
  [[nodiscard]] std::optional<double> next_without_top_up() const;

  const Problem* problem_;
  double lowest_;
  double highest_;
  double narrow_ = 0;
  double precision_ = 0;
  double tie_;
  /// Rising.
  std::vector<Tried> tried_;
};

}  // namespace newsvendor
