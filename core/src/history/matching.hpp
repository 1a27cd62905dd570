#pragma once

#include "history/frequency_table.hpp"
#include "newsvendor/scenario.hpp"

namespace newsvendor {

/// The member of a family that a mean and a standard deviation define, moved into the range that is valid.
/// Negative binomial demand with too little spread is Poisson, its limit.
Demand with_moments(Family family, SampleMoments moments);

/// The member of any family that is closest to `moments`. `frequencies` has no sold-out periods, and gives
/// the ends of bounded families, the rows of a table and the humps of a mixture.
Demand matching_demand(Family family, SampleMoments moments, const FrequencyTable& frequencies);

}  // namespace newsvendor
