option(GANTRY_FUZZ "Build gantry-fuzz, which needs Clang's libFuzzer; see the preset \"fuzz\"" OFF)

# Every build compiles the harnesses, and replays through them what the fuzzers once found.
add_library(gantry_harnesses OBJECT fuzzer.cpp harnesses.cpp open_forms.cpp seeds.cpp)
set_target_properties(gantry_harnesses PROPERTIES UNITY_BUILD ${GANTRY_UNITY})
target_compile_definitions(gantry_harnesses PRIVATE GANTRY_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(gantry_harnesses PUBLIC gantry_io Gantry::zip)

if(GANTRY_FUZZ)
    add_executable(gantry-fuzz)
    target_link_libraries(gantry-fuzz PRIVATE gantry_harnesses)
    target_link_options(gantry-fuzz PRIVATE -fsanitize=fuzzer)
endif()
