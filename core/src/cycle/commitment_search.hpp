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
  explicit CommitmentSearch(const Precomputed& precomputed);

  /// Absent when the search is over.
  [[nodiscard]] std::optional<double> next() const;
  void record(double commitment, double profit);
  /// The smallest of the best.
  [[nodiscard]] Sample best() const;
  [[nodiscard]] double progress() const;

 private:
  [[nodiscard]] bool is_peak(std::size_t index) const;

  const Problem* problem_;
  double lowest_;
  double highest_;
  double narrow_ = 0;
  double precision_ = 0;
  double tie_;
  /// Commitments and their profits, rising.
  std::vector<Sample> tried_;
};

}  // namespace newsvendor
