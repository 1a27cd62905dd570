#pragma once

#include "model/model.hpp"

namespace newsvendor {

/// The model with its commitment left to the solver. Packs then count from 0, unless that would do worse than
/// the fixed commitment does: then they go on counting from it.
Model with_free_commitment(const Model& model);

}  // namespace newsvendor
