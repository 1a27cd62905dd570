#pragma once

#include <memory>
#include <string>

#include "cycle/commitment_search.hpp"
#include "cycle/recursion.hpp"

namespace newsvendor {

/// The adaptive policy at the scenario's commitment, or at the best one.
class AdaptiveSolver {
 public:
  AdaptiveSolver(const Setting& setting, Depth depth);
  AdaptiveSolver(const AdaptiveSolver&) = delete;
  AdaptiveSolver& operator=(const AdaptiveSolver&) = delete;

  /// If not, there is nothing to solve.
  [[nodiscard]] bool guaranteed() const;
  /// Throws InputError unless `guaranteed`.
  void require_guarantee() const;
  [[nodiscard]] std::string obstacle() const { return precomputed_.guarantee.obstacle(); }

  bool advance();
  [[nodiscard]] double progress() const;
  /// Once `advance` has returned false.
  [[nodiscard]] const Recursion& recursion() const { return *recursion_; }

 private:
  Precomputed precomputed_;
  Depth depth_;
  std::unique_ptr<CommitmentSearch> search_;
  std::unique_ptr<Recursion> recursion_;
  bool last_ = false;
};

}  // namespace newsvendor
