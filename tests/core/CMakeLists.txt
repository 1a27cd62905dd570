# With no version asked for: a request for either major version refuses the other.
find_package(Catch2 REQUIRED PATHS /opt/homebrew /opt/local)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support})
target_include_directories(test_support PUBLIC . ${PROJECT_SOURCE_DIR}/core/src)
target_link_libraries(test_support PUBLIC newsvendor::core)

add_executable(sweep ../sweep/main.cpp)
target_link_libraries(sweep PRIVATE test_support)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(test_cases OBJECT ${sources})
target_link_libraries(test_cases PUBLIC test_support)
if(TARGET Catch2::Catch2WithMain)
  target_link_libraries(test_cases PUBLIC Catch2::Catch2WithMain)
else()
  # Some copies of Catch2 2 are only the header.
  target_sources(test_cases PRIVATE support/catch2/runner.cpp)
  set_source_files_properties(support/catch2/runner.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  target_link_libraries(test_cases PUBLIC Catch2::Catch2)
endif()
if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
  target_compile_definitions(test_cases PRIVATE NEWSVENDOR_CATCH2_3) # Version 2 may be installed as well.
endif()
if(NOT MSVC)
  # The time goes into the library; optimising the tests themselves would only slow the build.
  target_compile_options(test_cases PRIVATE -O0)
  target_compile_options(test_support PRIVATE -O0)
endif()

add_executable(core_tests)
target_link_libraries(core_tests PRIVATE test_cases)
include(Catch)
catch_discover_tests(core_tests)

# The same compiled tests, on a copy of the library that is checked for bad addresses and undefined behaviour.
# That copy is linked first, so its inline functions are the ones kept.
get_target_property(library_sources newsvendor_core SOURCES)
# Checking each access for null and alignment is slow: the first crashes anyway, and nothing is reinterpreted.
set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize=null,alignment -fno-sanitize-recover=all)
add_library(sanitized_core OBJECT EXCLUDE_FROM_ALL ${library_sources})
target_compile_features(sanitized_core PRIVATE cxx_std_20)
target_include_directories(sanitized_core PRIVATE $<TARGET_PROPERTY:newsvendor_core,INCLUDE_DIRECTORIES>)
target_compile_options(sanitized_core PRIVATE ${sanitizers} -O0 -g1 -UNDEBUG -D_GLIBCXX_ASSERTIONS)
add_executable(sanitized_tests EXCLUDE_FROM_ALL)
target_link_libraries(sanitized_tests PRIVATE sanitized_core test_cases)
target_link_options(sanitized_tests PRIVATE ${sanitizers})
