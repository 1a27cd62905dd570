file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
if(EMSCRIPTEN)
  # All but the inner loops is compiled for size. That setting would halve the speed of the solvers.
  set(small_sources ${sources})
  list(FILTER small_sources EXCLUDE REGEX
    "/src/(numerics/|solvers/(smooth|order_rule|lattice/(b|order_grid|cell_bounds|relaxation|knapsack|cardinality|stage))|demand/[^m]|demand/mixture|model/(problem|markov)|cycle/(order_table|recursion|.*risk)|daily/(ridge|root_model|steering))")
  list(REMOVE_ITEM sources ${small_sources})
  add_library(newsvendor_small OBJECT ${small_sources})
  target_compile_features(newsvendor_small PRIVATE cxx_std_20)
  target_include_directories(newsvendor_small PRIVATE include src)
  target_compile_options(newsvendor_small PRIVATE -Os)
  list(APPEND sources $<TARGET_OBJECTS:newsvendor_small>)
endif()

add_library(newsvendor_core STATIC ${sources})
add_library(newsvendor::core ALIAS newsvendor_core)
set_target_properties(newsvendor_core PROPERTIES EXPORT_NAME core)
target_compile_features(newsvendor_core PUBLIC cxx_std_20)
target_include_directories(newsvendor_core
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE src)

# Boost.Math is header-only and stays out of the public headers, so users of the library do not need it.
find_path(NEWSVENDOR_BOOST_DIR boost/math/special_functions/gamma.hpp
  PATHS /usr/include /usr/local/include /opt/homebrew/include /opt/local/include
  NO_CMAKE_FIND_ROOT_PATH REQUIRED)
if(EMSCRIPTEN)
  # Only the boost folder may be on the path: its parent would leak the host's libc into the wasm build.
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/system)
  file(CREATE_LINK ${NEWSVENDOR_BOOST_DIR}/boost ${CMAKE_CURRENT_BINARY_DIR}/system/boost SYMBOLIC)
  target_include_directories(newsvendor_core SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/system)
  # Boost's inner calls use its default policy, so that too must avoid streams and long double.
  foreach(error DOMAIN POLE EVALUATION ROUNDING)
    target_compile_definitions(newsvendor_core PRIVATE BOOST_MATH_${error}_ERROR_POLICY=user_error)
  endforeach()
  target_compile_definitions(newsvendor_core PRIVATE BOOST_MATH_OVERFLOW_ERROR_POLICY=ignore_error
    BOOST_MATH_PROMOTE_DOUBLE_POLICY=false)
else()
  target_include_directories(newsvendor_core SYSTEM PRIVATE ${NEWSVENDOR_BOOST_DIR})
endif()

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/newsvendor)
install(TARGETS newsvendor_core EXPORT newsvendor INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/ TYPE INCLUDE)
install(EXPORT newsvendor NAMESPACE newsvendor:: FILE newsvendor-config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(newsvendor-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/newsvendor-config-version.cmake DESTINATION ${package_folder})
