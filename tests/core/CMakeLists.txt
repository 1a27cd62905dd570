# With no version asked for: a request for either major version refuses the other.
find_package(Catch2 REQUIRED PATHS /opt/homebrew /opt/local)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support})
target_include_directories(test_support PUBLIC . ${PROJECT_SOURCE_DIR}/core/src)
target_link_libraries(test_support PUBLIC newsvendor::core)

add_executable(sweep ../sweep/main.cpp)
target_link_libraries(sweep PRIVATE test_support)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(core_tests ${sources})
if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
  target_link_libraries(core_tests PRIVATE Catch2::Catch2WithMain)
  target_compile_definitions(core_tests PRIVATE NEWSVENDOR_CATCH2_3) # Version 2 may be installed as well.
else()
  # Catch2 2 is one header, so its runner is compiled here: plainly, since it is slow to optimise or instrument.
  add_library(catch_runner OBJECT support/catch2/runner.cpp)
  target_link_libraries(catch_runner PUBLIC Catch2::Catch2)
  target_compile_options(catch_runner PRIVATE "$<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0;-g0;-fno-sanitize=all>")
  target_link_libraries(core_tests PRIVATE catch_runner)
endif()
if(NEWSVENDOR_SANITIZE)
  # Checks for undefined behaviour belong in the library; in the tests' own lines they only slow the build.
  target_compile_options(core_tests PRIVATE -fno-sanitize=undefined)
endif()
target_link_libraries(core_tests PRIVATE test_support)
if(NOT MSVC)
  # The time goes into the library; optimising the tests themselves would only slow the build.
  target_compile_options(core_tests PRIVATE -O0)
  target_compile_options(test_support PRIVATE -O0)
endif()

include(Catch)
catch_discover_tests(core_tests)
